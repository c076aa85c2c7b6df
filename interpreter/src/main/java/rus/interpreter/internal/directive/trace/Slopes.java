package rus.interpreter.internal.directive.trace;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rus.algebra.Primes;
import rus.algebra.Rational;
import rus.interpreter.internal.value.BoolValue;
import rus.interpreter.internal.value.Value;
import rus.interpreter.internal.value.Values;

/** The unit roots of a polynomial term, read from the coefficients that p does not divide. */
final class Slopes {
  private Slopes() {}

  /**
   * The p-rank, if the roots are sure to be integral at p and to lie on |z| = √q. It is then the
   * last index from the top at which the monic polynomial has a unit. The slopes are symmetric
   * about 1/2, so that index is at most half the degree.
   */
  static @Nullable Value pRank(PolynomialTerm term, BigInteger q) {
    List<Value> units = units(term, q);
    if (units == null) {
      return null;
    }
    Value rank = Value.of(0);
    for (int index = 1; index < units.size(); index++) {
      rank = Computed.choice(units.get(index), Value.of(index), rank);
    }
    return rank;
  }

  /** On the same terms, whether the p-rank is half the degree; the other slopes are then 1. */
  static @Nullable Value isOrdinary(PolynomialTerm term, BigInteger q) {
    List<Value> units = term.linear().formalDegree() % 2 == 0 ? units(term, q) : null;
    return units == null ? null : units.get(units.size() - 1);
  }

  /** For each index up to the middle, that the monic polynomial has a unit there. */
  private static @Nullable List<Value> units(PolynomialTerm term, BigInteger q) {
    Tracing tracing = term.tracing;
    int degree = term.linear().formalDegree();
    Rational lead = Values.rational(term.coefficient(degree));
    Rational circle = tracing.unknowns().q();
    RootSet roots = term.roots();
    if (lead == null
        || circle == null
        || roots == null
        || !roots.isScaling()
        || !circle.multiply(roots.scale().pow(2)).equals(Rational.of(q))) {
      return null;
    }
    Set<BigInteger> primes = Primes.factor(q).keySet();
    if (primes.size() != 1) {
      return null;
    }
    List<Value> units = new ArrayList<>();
    // The lower half is the upper one times powers of ±√q, so it is integral if that is.
    for (int index = 0; 2 * index <= degree; index++) {
      Shape.Valuation valuation =
          Shape.Valuation.of(
              tracing.unknowns(),
              term.linear().coefficient(degree - index).multiply(lead.inverse()),
              primes.iterator().next());
      if (valuation == null || valuation.isAtLeast(tracing, BigInteger.ZERO) != BoolValue.TRUE) {
        return null;
      }
      units.add(Formula.not(valuation.isAtLeast(tracing, BigInteger.ONE)));
    }
    return units;
  }
}
