package rus.interpreter.internal.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Operator;
import rus.grammar.internal.Span;
import rus.interpreter.internal.value.Arithmetic;
import rus.interpreter.internal.value.ExactValue;
import rus.interpreter.internal.value.Limits;
import rus.interpreter.internal.value.PolynomialValue;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Value;

/**
 * A sum of many terms. Those written as {@code c*x^k} go straight into a list of coefficients,
 * since adding them up as dense polynomials would take time quadratic in the length of the text.
 */
final class LongSum implements Node {
  static final int LEAST_TERMS = 16;

  /** A term and the sign before it. */
  private sealed interface Term {}

  private record Other(Expr.Link<Operator> link, Node value) implements Term {}

  /** {@code factor * base^exponent}, where {@code power} is the link of the {@code ^}. */
  private record Monomial(
      Expr.Link<Operator> link, Node factor, Node base, Expr.Link<Operator> power, int exponent)
      implements Term {}

  private final Span span;
  private final List<Term> terms = new ArrayList<>();

  LongSum(Expr.Arithmetic sum, Expressions expressions) {
    span = sum.span();
    terms.add(term(new Expr.Link<>(Operator.ADD, sum.first().span(), sum.first()), expressions));
    sum.links().forEach(link -> terms.add(term(link, expressions)));
  }

  private static Term term(Expr.Link<Operator> link, Expressions expressions) {
    Expr last = link.operand();
    Expr factor = new Expr.Numeral(last.span(), BigInteger.ONE, 0);
    if (last instanceof Expr.Negate negate) {
      factor = new Expr.Negate(negate.span(), factor);
      last = negate.operand();
    } else if (last instanceof Expr.Arithmetic product) {
      List<Expr.Link<Operator>> links = product.links();
      int end = links.size() - 1;
      if (links.get(end).operator() == Operator.MULTIPLY) {
        factor =
            end == 0
                ? product.first()
                : new Expr.Arithmetic(product.span(), product.first(), links.subList(0, end));
        last = links.get(end).operand();
      }
    }
    if (last instanceof Expr.Arithmetic power
        && power.first() instanceof Expr.Name base
        && power.links().get(0).operator() == Operator.POWER
        && power.links().get(0).operand() instanceof Expr.Numeral exponent
        && exponent.exponent() == 0
        && exponent.digits().compareTo(BigInteger.valueOf(Limits.MAX_DEGREE)) <= 0) {
      return new Monomial(
          link,
          expressions.compile(factor),
          expressions.compile(base),
          power.links().get(0),
          exponent.digits().intValue());
    }
    return new Other(link, expressions.compile(link.operand()));
  }

  @Override
  public Value evaluate(Frame frame) {
    List<Scalar> coefficients = new ArrayList<>();
    Value total = null;
    try {
      for (Term term : terms) {
        if (term instanceof Other other) {
          total = add(frame, total, other.link(), other.value().evaluate(frame));
          continue;
        }
        Monomial monomial = (Monomial) term;
        Value factor = monomial.factor().evaluate(frame);
        Value base = monomial.base().evaluate(frame);
        if (factor instanceof ExactValue exact
            && base instanceof PolynomialValue given
            && given.polynomial().equals(Polynomial.X)) {
          gather(coefficients, monomial, exact.scalar());
        } else {
          Value power =
              Operations.apply(frame, monomial.power(), base, Value.of(monomial.exponent()));
          total = add(frame, total, monomial.link(), Arithmetic.multiply(factor, power));
        }
      }
      if (total != null && coefficients.isEmpty()) {
        return total;
      }
      Value gathered = Value.of(Polynomial.of(coefficients));
      return total == null ? gathered : Arithmetic.add(total, gathered);
    } catch (RuntimeException e) {
      throw RusError.at(e, span);
    }
  }

  private static Value add(
      Frame frame, @Nullable Value total, Expr.Link<Operator> link, Value term) {
    if (total == null && link.operator() == Operator.ADD) {
      return term;
    }
    return Operations.apply(frame, link, total == null ? Value.of(0) : total, term);
  }

  private static void gather(List<Scalar> coefficients, Monomial monomial, Scalar factor) {
    while (coefficients.size() <= monomial.exponent()) {
      coefficients.add(Rational.ZERO);
    }
    Scalar signed = monomial.link().operator() == Operator.ADD ? factor : factor.negate();
    coefficients.set(monomial.exponent(), coefficients.get(monomial.exponent()).add(signed));
  }
}
