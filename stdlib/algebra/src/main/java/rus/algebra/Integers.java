package rus.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import rus.algebra.internal.Interruption;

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
    return a.signum() == 0 || b.signum() == 0 ? ZERO : a.divide(gcd(a, b)).multiply(b).abs();
  }

  /** The number of k-subsets of an n-set; zero when k is outside 0..n. */
  public static BigInteger binomial(int n, int k) {
    if (k < 0 || k > n) {
      return ZERO;
    }
    BigInteger result = ONE;
    for (int i = 0; i < Math.min(k, n - k); i++) {
      Interruption.check();
      result = result.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1L));
    }
    return result;
  }

  /** The floor of the square root. Doubles the precision at each step, unlike the JDK's. */
  public static BigInteger sqrt(BigInteger value) {
    if (value.signum() < 0) {
      throw new ArithmeticException("a negative number has no integer square root");
    }
    if (value.bitLength() <= 62) {
      // The rounded root is the floor or one above it.
      long root = (long) Math.sqrt((double) value.longValue());
      return BigInteger.valueOf(root * root > value.longValue() ? root - 1 : root);
    }
    Interruption.check();
    int shift = value.bitLength() / 4;
    // Newton's step from above stays at or above the floor of the root.
    BigInteger root = sqrt(value.shiftRight(2 * shift)).add(ONE).shiftLeft(shift);
    root = root.add(value.divide(root)).shiftRight(1);
    while (root.multiply(root).compareTo(value) > 0) {
      root = root.subtract(ONE);
    }
    return root;
  }

  /** The floor of the root of a number that is not negative. */
  public static BigInteger root(BigInteger value, int degree) {
    if (value.signum() < 0 || degree < 1) {
      throw new ArithmeticException("an integer root needs a value ≥ 0 and a degree ≥ 1");
    }
    int bits = (value.bitLength() + degree - 1) / degree;
    if (bits <= 1) {
      return value.min(ONE);
    }
    // Newton's steps descend from any start above the root until they reach its floor.
    BigInteger root =
        root(value.shiftRight(bits / 2 * degree), degree).add(ONE).shiftLeft(bits / 2);
    while (true) {
      Interruption.check();
      BigInteger next =
          root.multiply(BigInteger.valueOf(degree - 1L))
              .add(value.divide(root.pow(degree - 1)))
              .divide(BigInteger.valueOf(degree));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  public static boolean isSquare(BigInteger value) {
    return value.signum() >= 0 && sqrt(value).pow(2).equals(value);
  }

  /** The largest k for which base^k divides a nonzero value; the base is at least 2. */
  public static int valuation(BigInteger value, BigInteger base) {
    if (base.compareTo(ONE) <= 0) {
      throw new ArithmeticException("a valuation needs a base of at least 2, but got " + base);
    }
    if (value.signum() == 0) {
      throw new ArithmeticException("the valuation of 0 is infinite");
    }
    if (base.bitCount() == 1) {
      return value.getLowestSetBit() / base.getLowestSetBit();
    }
    Interruption.check();
    if (value.mod(base).signum() != 0) {
      return 0;
    }
    int even = 2 * valuation(value, base.multiply(base));
    return even == 0 || value.mod(base.pow(even + 1)).signum() == 0 ? even + 1 : even;
  }

  /**
   * The least number, not negative, with the given residues. The moduli need not be coprime.
   *
   * @throws ArithmeticException if the congruences contradict one another
   */
  public static BigInteger crt(List<BigInteger> residues, List<BigInteger> moduli) {
    if (residues.size() != moduli.size()) {
      throw new ArithmeticException(
          "there are " + residues.size() + " residues but " + moduli.size() + " moduli");
    }
    BigInteger value = ZERO;
    BigInteger period = ONE;
    for (int i = 0; i < moduli.size(); i++) {
      Interruption.check();
      BigInteger modulus = moduli.get(i);
      if (modulus.signum() <= 0) {
        throw new ArithmeticException("a modulus must be positive, but one is " + modulus);
      }
      BigInteger common = gcd(period, modulus);
      BigInteger[] gap = residues.get(i).subtract(value).divideAndRemainder(common);
      if (gap[1].signum() != 0) {
        throw new ArithmeticException(
            residues.get(i) + " mod " + modulus + " contradicts the congruences before it");
      }
      BigInteger growth = modulus.divide(common);
      BigInteger steps = gap[0].multiply(period.divide(common).modInverse(growth)).mod(growth);
      value = value.add(period.multiply(steps));
      period = period.multiply(growth);
    }
    return value;
  }

  /**
   * The greatest common divisor. Lehmer's method makes it several times faster than the JDK's on
   * large numbers, and it can be interrupted.
   */
  public static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger a = first.abs().max(second.abs());
    BigInteger b = first.abs().min(second.abs());
    while (b.bitLength() > 62) {
      Interruption.check();
      // Run Euclid on the top bits. Any such steps have determinant ±1, so they keep the gcd.
      int shift = a.bitLength() - 62;
      long u = a.shiftRight(shift).longValue();
      long v = b.shiftRight(shift).longValue();
      long[] upper = {1, 0};
      long[] lower = {0, 1};
      while (v >= 1L << 33) {
        long quotient = u / v;
        long rest = u - quotient * v;
        long[] next = {upper[0] - quotient * lower[0], upper[1] - quotient * lower[1]};
        u = v;
        v = rest;
        upper = lower;
        lower = next;
      }
      BigInteger c = upper[1] == 0 ? b : combination(upper, a, b);
      BigInteger d = upper[1] == 0 ? b : combination(lower, a, b);
      if (upper[1] == 0 || c.max(d).bitLength() >= a.bitLength()) {
        c = b;
        d = a.mod(b);
      }
      a = c.max(d);
      b = c.min(d);
    }
    return b.signum() == 0 ? a : BigInteger.valueOf(gcd(b.longValue(), a.mod(b).longValue()));
  }

  private static BigInteger combination(long[] row, BigInteger a, BigInteger b) {
    return a.multiply(BigInteger.valueOf(row[0])).add(b.multiply(BigInteger.valueOf(row[1]))).abs();
  }

  /** The greatest common divisor of two numbers above {@link Long#MIN_VALUE}. */
  static long gcd(long first, long second) {
    long a = Math.abs(first);
    long b = Math.abs(second);
    if (a == 0 || b == 0) {
      return a | b;
    }
    int twos = Long.numberOfTrailingZeros(a | b);
    a >>= Long.numberOfTrailingZeros(a);
    while (b != 0 && a != 1) {
      b >>= Long.numberOfTrailingZeros(b);
      long difference = Math.abs(a - b);
      a = Math.min(a, b);
      b = difference;
    }
    return a << twos;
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
