package rus.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import rus.algebra.internal.Interruption;

/** Finds a divisor of a composite number: Pollard's rho for small ones, then elliptic curves. */
final class DivisorSearch {
  private static final int RHO_ROUNDS = 256;
  private static final int RHO_BATCH = 64;
  private static final int GIANT_STEP = 420;
  private static final int SECOND_STAGE_RATIO = 50;

  private final BigInteger number;

  /** A point of a Montgomery curve, up to sign, as x = X/Z. */
  private record Point(BigInteger x, BigInteger z) {}

  private DivisorSearch(BigInteger number) {
    this.number = number;
  }

  /** A proper divisor of an odd composite number that is not a perfect power. */
  static BigInteger find(BigInteger number) {
    DivisorSearch search = new DivisorSearch(number);
    for (int attempt = 1; ; attempt++) {
      BigInteger divisor =
          attempt <= 2 || number.bitLength() < 56
              ? search.rho(attempt)
              : search.curve(attempt + 3, Math.min(100 * attempt, 1_000_000));
      if (!divisor.equals(ONE) && !divisor.equals(number)) {
        return divisor;
      }
    }
  }

  private BigInteger times(BigInteger a, BigInteger b) {
    Interruption.check();
    return a.multiply(b).mod(number);
  }

  private BigInteger rho(int seed) {
    BigInteger shift = BigInteger.valueOf(seed);
    BigInteger slow = TWO;
    BigInteger fast = TWO;
    for (int round = 0; round < RHO_ROUNDS; round++) {
      BigInteger product = ONE;
      for (int i = 0; i < RHO_BATCH; i++) {
        slow = times(slow, slow).add(shift);
        fast = times(fast, fast).add(shift);
        fast = times(fast, fast).add(shift);
        BigInteger next = times(product, slow.subtract(fast));
        if (next.signum() == 0) {
          return product.gcd(number);
        }
        product = next;
      }
      BigInteger divisor = product.gcd(number);
      if (!divisor.equals(ONE)) {
        return divisor;
      }
    }
    return ONE;
  }

  /** Lenstra's method, both stages, on the curve of Suyama's family with this parameter. */
  private BigInteger curve(long sigma, int bound) {
    BigInteger u = BigInteger.valueOf(sigma * sigma - 5);
    BigInteger v = BigInteger.valueOf(4 * sigma);
    BigInteger denominator = u.pow(3).multiply(v).shiftLeft(4);
    if (!denominator.gcd(number).equals(ONE)) {
      return denominator.gcd(number);
    }
    BigInteger numerator = v.subtract(u).pow(3).multiply(u.shiftLeft(1).add(u).add(v));
    BigInteger a24 = times(numerator, denominator.modInverse(number));
    Point point = new Point(u.pow(3), v.pow(3));
    for (BigInteger prime : Primes.between(TWO, BigInteger.valueOf(bound))) {
      for (long power = prime.longValue(); power <= bound; power *= prime.longValue()) {
        point = multiple(point, prime.longValue(), a24);
      }
    }
    if (!point.z().gcd(number).equals(ONE)) {
      return point.z().gcd(number);
    }
    // A prime order mG ± j makes the multiples mG and j share their x.
    List<Point> babySteps = new ArrayList<>();
    for (int j = 1; j < GIANT_STEP / 2; j += 2) {
      if (j % 3 != 0 && j % 5 != 0 && j % 7 != 0) {
        babySteps.add(multiple(point, j, a24));
      }
    }
    Point step = multiple(point, GIANT_STEP, a24);
    Point giant = step;
    Point ahead = twice(step, a24);
    BigInteger product = ONE;
    for (long at = GIANT_STEP; at < (long) SECOND_STAGE_RATIO * bound; at += GIANT_STEP) {
      for (Point baby : babySteps) {
        product =
            times(product, giant.x().multiply(baby.z()).subtract(baby.x().multiply(giant.z())));
      }
      Point next = sum(ahead, step, giant);
      giant = ahead;
      ahead = next;
    }
    return product.gcd(number);
  }

  private Point multiple(Point point, long factor, BigInteger a24) {
    Point low = point;
    Point high = twice(point, a24);
    for (long bit = Long.highestOneBit(factor) >> 1; bit > 0; bit >>= 1) {
      Point between = sum(low, high, point);
      boolean set = (factor & bit) != 0;
      Point doubled = twice(set ? high : low, a24);
      low = set ? between : doubled;
      high = set ? doubled : between;
    }
    return low;
  }

  private Point twice(Point point, BigInteger a24) {
    BigInteger plus = point.x().add(point.z()).pow(2).mod(number);
    BigInteger minus = point.x().subtract(point.z()).pow(2).mod(number);
    BigInteger cross = plus.subtract(minus);
    return new Point(times(plus, minus), times(cross, minus.add(times(a24, cross))));
  }

  private Point sum(Point a, Point b, Point difference) {
    BigInteger first = times(a.x().subtract(a.z()), b.x().add(b.z()));
    BigInteger second = times(a.x().add(a.z()), b.x().subtract(b.z()));
    return new Point(
        times(difference.z(), first.add(second).pow(2)),
        times(difference.x(), first.subtract(second).pow(2)));
  }
}
