package rus.interpreter.internal.directive.trace;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.search.Constraint;
import rus.search.Family;
import rus.search.LinearForm;
import rus.search.Relation;

/** What is known in advance about the coefficients of every member of a family. */
final class Unknowns {
  private final int degree;
  private final BigInteger denominator;
  private final Family.@Nullable Circle circle;
  private @Nullable Scalar lead;

  Unknowns(Family family) {
    degree = family.degree();
    circle = family instanceof Family.Circle given ? given : null;
    denominator = circle == null ? BigInteger.ONE : circle.denominator();
  }

  /**
   * Takes note of a constraint that every solution meets; true if it is the one to fix the lead.
   */
  boolean learn(Constraint constraint) {
    if (lead == null
        && constraint instanceof Constraint.Linear linear
        && linear.relation() == Relation.ZERO
        && linear.form().powerSums().isEmpty()
        && linear.form().coefficients().keySet().equals(Set.of(degree))) {
      Scalar value = linear.form().constant().negate().divide(Forms.firstWeight(linear.form()));
      lead = value instanceof Rational && !value.isZero() ? value : null;
      return lead != null;
    }
    return false;
  }

  /** The general member. Where the sign is given, the lower half mirrors the upper one. */
  LinearPolynomial member() {
    Rational mirror = mirror();
    SortedMap<Integer, Polynomial> columns = new TreeMap<>();
    for (int power = mirror == null ? 0 : (degree + 1) / 2; power <= degree; power++) {
      Polynomial column = Polynomial.monomial(Rational.ONE, power);
      if (mirror != null && circle != null && 2 * power > degree) {
        Rational weight = mirror.multiply(circle.q().pow(power - (degree + 1) / 2));
        column = column.add(Polynomial.monomial(weight, degree - power));
      }
      columns.put(power, column);
    }
    Polynomial top =
        Objects.requireNonNull(lead == null ? Polynomial.ZERO : columns.remove(degree));
    return new LinearPolynomial(lead == null ? top : top.multiply(lead), columns);
  }

  /** The c with P[d − i] = c·q^(i − ⌈d/2⌉)·P[i], if there is one for the whole family. */
  private @Nullable Rational mirror() {
    if (circle == null || circle.sign() == Family.Sign.EITHER) {
      return null;
    }
    Rational size = Rational.ONE;
    if (degree % 2 == 1) {
      Rational q = circle.q();
      if (!Integers.isSquare(q.numerator()) || !Integers.isSquare(q.denominator())) {
        return null;
      }
      size = Rational.of(q.numerator().sqrt(), q.denominator().sqrt());
    }
    return circle.sign() == Family.Sign.PLUS ? size : size.negate();
  }

  int degree() {
    return degree;
  }

  /** The q for which all roots lie on |z| = √q, if they do. */
  @Nullable Rational q() {
    return circle == null ? null : circle.q();
  }

  /** How many top coefficients the search chooses. */
  int fullDepth() {
    return (circle == null ? degree : degree / 2) + 1;
  }

  /** How many top coefficients determine a form. */
  int depth(LinearForm form) {
    return Math.max(
        form.coefficients().isEmpty() ? 0 : degree - form.coefficients().firstKey() + 1,
        form.powerSums().isEmpty() ? 0 : form.powerSums().lastKey() + 1);
  }

  /** Whether a form is nonzero for every member. False means only that this is not plain. */
  boolean isNonzero(LinearForm form) {
    if (Forms.isConstant(form)) {
      return !form.constant().isZero();
    }
    Set<Integer> powers = form.coefficients().keySet();
    return form.constant().isZero()
        && form.powerSums().isEmpty()
        && (powers.equals(Set.of(degree)) || (circle != null && powers.equals(Set.of(0))));
  }

  /** A number that makes the form an integer for every member, if one is known. */
  @Nullable BigInteger commonDenominator(LinearForm form) {
    // Power sums are integers when the roots are algebraic integers.
    boolean monic = lead != null && lead.abs().equals(Rational.of(BigInteger.ONE, denominator));
    if (!Forms.isRational(form) || !(monic || form.powerSums().isEmpty())) {
      return null;
    }
    BigInteger common = form.constant().rationalPart().denominator();
    for (Scalar weight : form.coefficients().values()) {
      common =
          Integers.lcm(
              common, weight.rationalPart().divide(Rational.of(denominator)).denominator());
    }
    for (Scalar weight : form.powerSums().values()) {
      common = Integers.lcm(common, weight.rationalPart().denominator());
    }
    return common;
  }
}
