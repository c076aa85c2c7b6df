package rus.search.internal.bounds;

import java.math.BigInteger;
import java.util.Arrays;
import rus.algebra.Integers;
import rus.search.internal.plan.Strictness;

/**
 * The exact test that an integer polynomial has all its roots real and in [−√D, √D].
 *
 * <p>With a positive lead, all roots are real exactly when each polynomial of the Sturm–Habicht
 * sequence has a positive lead and degree one less than the last, until one is zero. Then no root
 * lies beyond an end exactly when no derivative has the wrong sign there. Coefficients descend.
 */
public final class SturmHabicht {
  // The sequence's numbers grow as long as the whole polynomial. Past both of these sizes,
  // separating the roots is much faster.
  private static final int SHORT = 16;
  private static final int MOST_BITS = 4000;

  private SturmHabicht() {}

  /** The test for a polynomial with a positive lead. */
  public static boolean accepts(
      BigInteger[] polynomial, BigInteger endSquared, Strictness strictness, Meter meter) {
    if (!hasNoRootBeyondEnds(polynomial, endSquared, strictness.openEnds())) {
      return false;
    }
    long size = 0;
    for (BigInteger coefficient : polynomial) {
      size += coefficient.bitLength();
    }
    return (polynomial.length > SHORT && size > MOST_BITS)
        ? RootSeparation.allReal(
            polynomial,
            Integers.sqrt(endSquared).add(BigInteger.ONE),
            strictness.simpleRoots(),
            meter)
        : allReal(polynomial, strictness.simpleRoots(), meter);
  }

  static boolean allReal(BigInteger[] polynomial, boolean simple, Meter meter) {
    BigInteger[] older = polynomial;
    BigInteger[] newer = polynomial.length == 1 ? polynomial : Derivatives.of(polynomial);
    BigInteger divisor = BigInteger.ONE;
    while (newer.length > 1) {
      meter.check();
      BigInteger square = newer[0].multiply(newer[0]);
      BigInteger linear = older[0].multiply(newer[0]);
      BigInteger constant = older[1].multiply(newer[0]).subtract(older[0].multiply(newer[1]));
      BigInteger[] next = new BigInteger[newer.length - 1];
      boolean zero = true;
      for (int i = 0; i < next.length; i++) {
        BigInteger sum = constant.multiply(newer[i + 1]).subtract(square.multiply(older[i + 2]));
        sum = i + 2 < newer.length ? sum.add(linear.multiply(newer[i + 2])) : sum;
        next[i] = sum.divide(divisor);
        zero &= sum.signum() == 0;
        if (!zero && next[0].signum() <= 0) {
          return false;
        }
      }
      if (zero) {
        return !simple;
      }
      older = newer;
      newer = next;
      divisor = square;
    }
    return true;
  }

  /** Whether the Taylor coefficients at √D are all ≥ 0, and those at −√D alternate. */
  static boolean hasNoRootBeyondEnds(BigInteger[] polynomial, BigInteger endSquared, boolean open) {
    int degree = polynomial.length - 1;
    // Entry i is rational[i] ± surd[i]·√D, at the two ends.
    BigInteger[] rational = polynomial.clone();
    BigInteger[] surd = new BigInteger[degree + 1];
    Arrays.fill(surd, BigInteger.ZERO);
    for (int last = degree; last > 0; last--) {
      for (int i = 1; i <= last; i++) {
        rational[i] = rational[i].add(surd[i - 1].multiply(endSquared));
        surd[i] = surd[i].add(rational[i - 1]);
      }
      // A ± B√D ≥ 0 says A ≥ |B|√D. For an odd entry the signs differ, which says B√D ≥ |A|.
      int order = rational[last].pow(2).compareTo(surd[last].pow(2).multiply(endSquared));
      int margin = last % 2 == 0 ? order : -order;
      BigInteger larger = last % 2 == 0 ? rational[last] : surd[last];
      if (larger.signum() < 0 || margin < (open ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }
}
