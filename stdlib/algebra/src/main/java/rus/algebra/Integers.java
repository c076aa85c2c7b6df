package rus.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** Elementary number theory on big integers. */
public final class Integers {
  private static final int TRIAL_DIVISION_BOUND = 1 << 12;

  private Integers() {}

  public static BigInteger floorDivide(BigInteger dividend, BigInteger divisor) {
    BigInteger[] division = dividend.divideAndRemainder(divisor);
    return division[1].signum() * divisor.signum() < 0 ? division[0].subtract(ONE) : division[0];
  }

  public static BigInteger ceilDivide(BigInteger dividend, BigInteger divisor) {
    return floorDivide(dividend.negate(), divisor).negate();
  }

  /** The least common multiple, which is never negative. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.signum() == 0 || b.signum() == 0 ? ZERO : a.divide(a.gcd(b)).multiply(b).abs();
  }

  /** The number of k-subsets of an n-set; zero when k is outside 0..n. */
  public static BigInteger binomial(int n, int k) {
    if (k < 0 || k > n) {
      return ZERO;
    }
    BigInteger result = ONE;
    for (int i = 0; i < Math.min(k, n - k); i++) {
      result = result.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1L));
    }
    return result;
  }

  /** The floor of the square root. Doubles the precision at each step, unlike the JDK's. */
  public static BigInteger sqrt(BigInteger value) {
    if (value.bitLength() <= 62 || value.signum() < 0) {
      return value.sqrt();
    }
    int shift = value.bitLength() / 4;
    // Newton's step from above stays at or above the floor of the root.
    BigInteger root = sqrt(value.shiftRight(2 * shift)).add(ONE).shiftLeft(shift);
    root = root.add(value.divide(root)).shiftRight(1);
    while (root.multiply(root).compareTo(value) > 0) {
      root = root.subtract(ONE);
    }
    return root;
  }

  public static boolean isSquare(BigInteger value) {
    return value.signum() >= 0 && sqrt(value).pow(2).equals(value);
  }

  /** An r with r² dividing the positive value; the square root itself if the value is a square. */
  static BigInteger rootOfSquareFactor(BigInteger value) {
    BigInteger root = ONE;
    BigInteger rest = value;
    for (long p = 2; p < TRIAL_DIVISION_BOUND; p += p == 2 ? 1 : 2) {
      BigInteger prime = BigInteger.valueOf(p);
      if (rest.compareTo(BigInteger.valueOf(p * p)) < 0) {
        break;
      }
      for (int found = 1; rest.mod(prime).signum() == 0; found++) {
        rest = rest.divide(prime);
        root = found % 2 == 0 ? root.multiply(prime) : root;
      }
    }
    return isSquare(rest) ? root.multiply(sqrt(rest)) : root;
  }
}
