package rus.interpreter.internal.directive.trace;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Primes;
import rus.algebra.Rational;
import rus.algebra.Symmetry;
import rus.interpreter.internal.eval.Call;
import rus.interpreter.internal.library.ZetaFunctions;
import rus.interpreter.internal.value.Arithmetic;
import rus.interpreter.internal.value.ListValue;
import rus.interpreter.internal.value.RangeValue;
import rus.interpreter.internal.value.Value;
import rus.interpreter.internal.value.Values;
import rus.search.Constraint;
import rus.search.LinearForm;
import rus.zeta.PointCounts;
import rus.zeta.Polygon;

/** The built-ins that stay linear when their first argument is a polynomial term. */
final class PolynomialCalls {
  /** The highest power sum that becomes an unknown. */
  private static final int MAX_POWER = 10_000;

  private final Tracing tracing;
  private final Call call;
  private final PolynomialTerm term;

  PolynomialCalls(Tracing tracing, Call call, PolynomialTerm term) {
    this.tracing = tracing;
    this.call = call;
    this.term = term;
  }

  /** The value of the call, or null if it is not known to be linear. */
  @Nullable Value value() {
    if (call.builtin().name().equals("evaluate")) {
      return term.at(call.value(1));
    }
    for (int i = 1; i < call.size(); i++) {
      if (Terms.contains(call.value(i), Term.class::isInstance)) {
        return null;
      }
    }
    if (call.builtin().name().equals("derivative")) {
      return derivative();
    }
    // All the rest read the degree, which for a difference or a remainder may drop.
    if (!term.hasFixedDegree()) {
      return call.builtin().name().equals("degree") ? varyingDegree() : null;
    }
    int degree = term.linear().formalDegree();
    return switch (call.builtin().name()) {
      case "degree" -> Value.of(degree);
      case "lead" -> term.coefficient(degree);
      case "coeffs" ->
          term.index(term, new RangeValue(BigInteger.ZERO, BigInteger.valueOf(degree)));
      case "reverse" -> reverse();
      case "is_reciprocal" -> Relations.equal(tracing, term, reverse());
      case "is_antireciprocal" -> Relations.equal(tracing, term, Arithmetic.negate(reverse()));
      case "abelian_points" -> Value.of(1).equals(call.value(1)) ? term.at(Value.of(1)) : null;
      case "trace_polynomial" -> tracePolynomial(degree);
      case "from_trace_polynomial" -> fromTracePolynomial(degree);
      case "newton_above" -> above(term.linear(), call.integer(1), ZetaFunctions.polygon(call, 2));
      case "is_supersingular" -> isSupersingular(degree);
      case "is_ordinary" -> Slopes.isOrdinary(term, call.integer(1));
      case "p_rank" -> degree < Shape.MAX_PIECES ? Slopes.pRank(term, call.integer(1)) : null;
      default -> onRoots(degree);
    };
  }

  /** The highest power with a nonzero coefficient, so that a bound on it becomes equations. */
  private @Nullable Value varyingDegree() {
    int most = term.linear().formalDegree();
    if (most + 2 > Shape.MAX_PIECES) {
      return null;
    }
    Value degree = Value.of(-1);
    for (int power = 0; power <= most; power++) {
      Value absent = Relations.equal(tracing, term.coefficient(power), Value.of(0));
      degree = Computed.choice(absent, degree, Value.of(power));
    }
    return degree;
  }

  private Value derivative() {
    LinearPolynomial result = term.linear();
    for (int order = call.integer(1, 0, Integer.MAX_VALUE);
        order > 0 && !result.isZero();
        order--) {
      result = result.map(Polynomial::derivative);
    }
    return PolynomialTerm.of(tracing, result, null);
  }

  private Value reverse() {
    RootSet roots = term.roots();
    return PolynomialTerm.of(
        tracing,
        term.linear().reverse(),
        roots == null ? null : roots.invert(tracing.unknowns().q()));
  }

  /**
   * Each column is symmetric about x^n, so it is a power of x times one with a trace polynomial.
   */
  private @Nullable Value tracePolynomial(int degree) {
    Rational q = call.rational(1);
    if (q.signum() <= 0 || degree % 2 != 0) {
      return null;
    }
    UnaryOperator<Polynomial> centred =
        column -> column.quotient(Polynomial.monomial(Rational.ONE, degree - column.degree()));
    UnaryOperator<Polynomial> asymmetry =
        column -> {
          Polynomial middle = centred.apply(column);
          boolean symmetric =
              LinearPolynomial.shift(middle, degree - column.degree()).equals(column)
                  && Symmetry.hasTracePolynomial(middle, q);
          return symmetric ? Polynomial.ZERO : column;
        };
    return term.linear().map(asymmetry).isZero()
        ? PolynomialTerm.of(
            tracing,
            term.linear().map(column -> Symmetry.tracePolynomial(centred.apply(column), q)),
            null)
        : null;
  }

  private @Nullable Value fromTracePolynomial(int degree) {
    Rational q = call.rational(1);
    return q.signum() <= 0
        ? null
        : PolynomialTerm.of(
            tracing,
            term.linear()
                .map(
                    column ->
                        LinearPolynomial.shift(
                            Symmetry.fromTracePolynomial(column, q), degree - column.degree())),
            null);
  }

  /** With all slopes 1/2, no point of the Newton polygon lies below the line of that slope. */
  private @Nullable Value isSupersingular(int degree) {
    BigInteger q = call.integer(1);
    Rational lead = Values.rational(term.coefficient(degree));
    if (lead == null || degree == 0 || q.compareTo(BigInteger.TWO) < 0) {
      return null;
    }
    SortedMap<BigInteger, Integer> primes = new TreeMap<>(Primes.factor(q));
    BigInteger prime = primes.firstKey();
    Rational height = Rational.of((long) degree * Integers.valuation(q, prime), 2);
    Polygon line =
        new Polygon(
            List.of(new Polygon.Vertex(0, Rational.ZERO), new Polygon.Vertex(degree, height)));
    Value above =
        primes.size() == 1
            ? above(term.linear().map(column -> column.multiply(lead.inverse())), prime, line)
            : null;
    return above == null ? null : Formula.and(above, TracedFunctions.computed(tracing, call));
  }

  private @Nullable Value above(LinearPolynomial polynomial, BigInteger prime, Polygon polygon) {
    int degree = polynomial.formalDegree();
    if (!Primes.isPrime(prime)) {
      return null;
    }
    List<Value> conditions = new ArrayList<>();
    for (int index = 0; index <= degree; index++) {
      Shape.Valuation valuation =
          Shape.Valuation.of(tracing.unknowns(), polynomial.coefficient(degree - index), prime);
      if (valuation == null) {
        return null;
      }
      if (polygon.covers(index)) {
        conditions.add(valuation.isAtLeast(tracing, polygon.ceilingAt(index)));
      }
    }
    return Formula.join(true, conditions);
  }

  private @Nullable Value onRoots(int degree) {
    RootSet roots = term.roots();
    if (roots == null) {
      return null;
    }
    return switch (call.builtin().name()) {
      case "is_squarefree" ->
          roots.isScaling() ? Formula.atom(tracing, new Constraint.Squarefree()) : null;
      case "has_cyclotomic_factor" ->
          roots.isScaling() && roots.scale().abs().equals(Rational.ONE)
              ? Formula.not(Formula.atom(tracing, new Constraint.NoCyclotomicFactor()))
              : null;
      case "power_sum" -> powerSum(roots, degree);
      case "power_sums" -> powerSums(roots);
      case "curve_points" -> curvePoints(roots);
      case "place_count" -> placeCount(roots);
      default -> null;
    };
  }

  /** An argument that says which power sum is meant; it is traced only if it is small. */
  private int power(int index, int least) {
    int k = call.integer(index, least, Integer.MAX_VALUE);
    if (Math.abs(k) > MAX_POWER) {
      throw new Opaque();
    }
    return k;
  }

  private @Nullable Value powerSum(RootSet roots, int degree) {
    int k = power(1, -Integer.MAX_VALUE);
    if (k == 0) {
      return Value.of(degree);
    }
    RootSet summed = k > 0 ? roots : roots.invert(tracing.unknowns().q());
    return summed == null ? null : LinearTerm.of(tracing, summed.powerSum(Math.abs(k)));
  }

  private Value powerSums(RootSet roots) {
    List<Value> sums = new ArrayList<>();
    int count = power(1, 0);
    for (int k = 1; k <= count; k++) {
      sums.add(LinearTerm.of(tracing, roots.powerSum(k)));
    }
    return ListValue.of(sums);
  }

  /** The points of the projective line, whose polynomial is 1, less a power sum. */
  private Value curvePoints(RootSet roots) {
    int k = power(2, 1);
    LinearForm line = LinearForm.of(PointCounts.curvePoints(Polynomial.ONE, call.integer(1), k));
    return LinearTerm.of(tracing, line.subtract(roots.powerSum(k)));
  }

  /** The places of the projective line, less (1/k)·Σ μ(m)·s_(k/m). */
  private Value placeCount(RootSet roots) {
    int k = power(2, 1);
    LinearForm places = LinearForm.of(PointCounts.placeCount(Polynomial.ONE, call.integer(1), k));
    for (int m = 1; m <= k; m++) {
      Collection<Integer> exponents =
          k % m == 0 ? Primes.factor(BigInteger.valueOf(m)).values() : List.of(2);
      if (exponents.stream().allMatch(exponent -> exponent == 1)) {
        places =
            places.subtract(
                roots.powerSum(k / m).multiply(Rational.of(exponents.size() % 2 == 0 ? 1 : -1, k)));
      }
    }
    return LinearTerm.of(tracing, places);
  }
}
