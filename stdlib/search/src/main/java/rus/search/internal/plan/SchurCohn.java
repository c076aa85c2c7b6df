package rus.search.internal.plan;

import java.math.BigInteger;
import rus.algebra.Polynomial;
import rus.algebra.Rational;

/** The exact test that all roots of a real polynomial lie in a closed disk about 0. */
public final class SchurCohn {
  private SchurCohn() {}

  /** Whether all roots of a nonzero integer polynomial lie in |z| ≤ √q. */
  static boolean hasRootsInDisk(Polynomial polynomial, Rational q) {
    int degree = polynomial.degree();
    BigInteger[] scaled = polynomial.integerCoefficients();
    for (int i = 0; i <= degree; i++) {
      scaled[i] = scaled[i].multiply(q.denominator().pow(degree - i));
    }
    return hasRootsInDisk(scaled, q.numerator().multiply(q.denominator()));
  }

  /** The same for ascending coefficients, the last of them nonzero, and an integer q. */
  public static boolean hasRootsInDisk(BigInteger[] ascending, BigInteger q) {
    BigInteger[] p = ascending;
    BigInteger[] powers = new BigInteger[p.length];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = i == 0 ? BigInteger.ONE : powers[i - 1].multiply(q);
    }
    for (int n = p.length - 1; n > 0; n--) {
      // Subtracting a multiple of the reflection in the circle clears the constant term. When the
      // multiple is below 1 in size, Rouché's theorem says that no root enters or leaves the disk.
      BigInteger[] next = new BigInteger[n];
      BigInteger content = BigInteger.ZERO;
      for (int i = 1; i <= n; i++) {
        next[i - 1] =
            p[n].multiply(p[i])
                .multiply(powers[n])
                .subtract(p[0].multiply(p[n - i]).multiply(powers[n - i]));
        content = content.gcd(next[i - 1]);
      }
      if (content.signum() != 0 && next[n - 1].signum() <= 0) {
        return false;
      }
      // A polynomial that is its own reflection has its roots in the disk exactly when its
      // derivative has (Cohn's theorem).
      for (int i = 1; i <= n; i++) {
        next[i - 1] =
            content.signum() == 0
                ? p[i].multiply(BigInteger.valueOf(i))
                : next[i - 1].divide(content);
      }
      p = next;
    }
    return true;
  }
}
