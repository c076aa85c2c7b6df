package rus.search.internal.bounds;

import java.math.BigInteger;
import rus.algebra.Integers;
import rus.search.internal.plan.Tree;

/**
 * Divides a coefficient a_k of any size by a_0·q^(k/2), which moves the roots to the unit circle.
 */
final class Scales {
  private static final int BITS = 120;

  /** The divisors times 2^BITS, each good to 2^−BITS of itself. */
  private final BigInteger[] divisors;

  Scales(Tree tree) {
    divisors = new BigInteger[tree.lastLevel() + 1];
    BigInteger even = tree.lead().shiftLeft(BITS);
    BigInteger odd = tree.lead().multiply(Integers.sqrt(tree.q().shiftLeft(2 * BITS)));
    for (int k = 0; k < divisors.length; k++) {
      divisors[k] = k == 0 ? even : k == 1 ? odd : divisors[k - 2].multiply(tree.q());
    }
  }

  /** The quotient with a relative error below 2^−52, unless it overflows or underflows. */
  double scaled(int k, BigInteger coefficient) {
    int shift = shift(k, coefficient);
    return Math.scalb(coefficient.shiftLeft(shift).divide(divisors[k]).doubleValue(), BITS - shift);
  }

  /** Puts the quotient at place k as the sum of two doubles, with a relative error below 2^−104. */
  void split(int k, BigInteger coefficient, double[] high, double[] low) {
    int shift = shift(k, coefficient);
    BigInteger quotient = coefficient.shiftLeft(shift).divide(divisors[k]);
    double rounded = quotient.doubleValue();
    // A nonzero quotient has about 120 bits, so this takes all the bits of the double.
    BigInteger taken = BigInteger.valueOf((long) Math.scalb(rounded, -60)).shiftLeft(60);
    high[k] = Math.scalb(rounded, BITS - shift);
    low[k] = Math.scalb(quotient.subtract(taken).doubleValue(), BITS - shift);
  }

  /**
   * The shift that makes the integer quotient lie between 2^(BITS − 2) and 2^(BITS + 1) in size.
   */
  private int shift(int k, BigInteger coefficient) {
    return BITS + divisors[k].bitLength() - coefficient.abs().bitLength();
  }
}
