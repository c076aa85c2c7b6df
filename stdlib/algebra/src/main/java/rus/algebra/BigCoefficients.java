package rus.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rus.algebra.internal.Interruption;

/** Polynomial arithmetic on ascending big integer coefficients without trailing zeros. */
final class BigCoefficients {
  private BigCoefficients() {}

  static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }

  static BigInteger[] of(long[] coefficients) {
    BigInteger[] big = new BigInteger[coefficients.length];
    for (int i = 0; i < big.length; i++) {
      big[i] = BigInteger.valueOf(coefficients[i]);
    }
    return big;
  }

  /**
   * A power of a short polynomial with a nonzero constant term, by J. C. P. Miller's recurrence: b
   * = a^n satisfies a·b′ = n·a′·b, which gives each coefficient from the few before it.
   */
  static BigInteger[] power(BigInteger[] a, int exponent) {
    BigInteger[] b = new BigInteger[Math.toIntExact((a.length - 1L) * exponent + 1)];
    b[0] = a[0].pow(exponent);
    for (int k = 1; k < b.length; k++) {
      Interruption.check();
      BigInteger sum = ZERO;
      for (int i = 1; i <= Math.min(k, a.length - 1); i++) {
        sum =
            sum.add(b[k - i].multiply(a[i].multiply(BigInteger.valueOf((exponent + 1L) * i - k))));
      }
      b[k] = sum.divide(a[0].multiply(BigInteger.valueOf(k)));
    }
    return b;
  }

  static BigInteger[] trim(BigInteger[] a) {
    int length = a.length;
    while (length > 0 && a[length - 1].signum() == 0) {
      length--;
    }
    return length == a.length ? a : Arrays.copyOf(a, length);
  }

  static BigInteger lead(BigInteger[] a) {
    return a[a.length - 1];
  }

  /** Every coefficient is at most 2^bits in size. */
  static int bits(BigInteger[] a) {
    int bits = 0;
    for (BigInteger coefficient : a) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits;
  }

  static BigInteger[] add(BigInteger[] a, BigInteger[] b) {
    BigInteger[] sum = new BigInteger[Math.max(a.length, b.length)];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = i >= a.length ? b[i] : i >= b.length ? a[i] : a[i].add(b[i]);
    }
    return trim(sum);
  }

  static BigInteger[] subtract(BigInteger[] a, BigInteger[] b) {
    return add(a, scale(b, ONE.negate()));
  }

  static BigInteger[] scale(BigInteger[] a, BigInteger factor) {
    BigInteger[] scaled = new BigInteger[a.length];
    for (int i = 0; i < a.length; i++) {
      scaled[i] = a[i].multiply(factor);
    }
    return trim(scaled);
  }

  /** The quotient by a number that divides every coefficient. */
  static BigInteger[] divide(BigInteger[] a, BigInteger divisor) {
    BigInteger[] quotient = new BigInteger[a.length];
    for (int i = 0; i < a.length; i++) {
      Interruption.check();
      quotient[i] = a[i].divide(divisor);
    }
    return quotient;
  }

  static BigInteger[] derivative(BigInteger[] a) {
    BigInteger[] derivative = new BigInteger[Math.max(0, a.length - 1)];
    for (int i = 0; i < derivative.length; i++) {
      derivative[i] = a[i + 1].multiply(BigInteger.valueOf(i + 1L));
    }
    return derivative;
  }

  static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    if (a.length == 0 || b.length == 0) {
      return new BigInteger[0];
    }
    BigInteger[] product = zeros(a.length + b.length - 1);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; a[i].signum() != 0 && j < b.length; j++) {
        Interruption.check();
        product[i + j] = product[i + j].add(a[i].multiply(b[j]));
      }
    }
    return product;
  }

  /** The quotient by a nonzero polynomial, or null if it is not an integer polynomial. */
  static BigInteger @Nullable [] exactQuotient(BigInteger[] dividend, BigInteger[] divisor) {
    int degree = divisor.length - 1;
    BigInteger[] rest = dividend.clone();
    BigInteger[] quotient = new BigInteger[Math.max(0, rest.length - degree)];
    // Mignotte's bound on a factor's coefficients ends a hopeless division early.
    long limit = bits(dividend) + 2L * dividend.length;
    for (int i = quotient.length - 1; i >= 0; i--) {
      BigInteger[] digit = rest[i + degree].divideAndRemainder(divisor[degree]);
      if (digit[1].signum() != 0 || digit[0].bitLength() > limit) {
        return null;
      }
      quotient[i] = digit[0];
      rest[i + degree] = ZERO;
      for (int j = 0; digit[0].signum() != 0 && j < degree; j++) {
        Interruption.check();
        rest[i + j] = rest[i + j].subtract(digit[0].multiply(divisor[j]));
      }
    }
    return trim(rest).length == 0 ? quotient : null;
  }

  /** The remainder of lead(b)^(deg a − deg b + 1) · a on division by b. */
  static BigInteger[] pseudoRemainder(BigInteger[] a, BigInteger[] b) {
    int degree = b.length - 1;
    BigInteger[] rest = a.clone();
    for (int top = a.length - 1; top >= degree; top--) {
      for (int i = 0; i < top; i++) {
        Interruption.check();
        rest[i] = rest[i].multiply(b[degree]);
        if (i >= top - degree) {
          rest[i] = rest[i].subtract(rest[top].multiply(b[i - top + degree]));
        }
      }
      rest[top] = ZERO;
    }
    return trim(rest);
  }

  /** The residues in 0..modulus−1. */
  static BigInteger[] mod(BigInteger[] a, BigInteger modulus) {
    BigInteger[] residues = new BigInteger[a.length];
    for (int i = 0; i < a.length; i++) {
      Interruption.check();
      residues[i] = a[i].mod(modulus);
    }
    return trim(residues);
  }

  /** The residue of least absolute value. */
  static BigInteger balanced(BigInteger value, BigInteger modulus) {
    BigInteger residue = value.mod(modulus);
    return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
  }

  static BigInteger[] balanced(BigInteger[] a, BigInteger modulus) {
    BigInteger[] residues = new BigInteger[a.length];
    for (int i = 0; i < a.length; i++) {
      residues[i] = balanced(a[i], modulus);
    }
    return trim(residues);
  }

  /** The quotient and remainder on division by a monic polynomial, modulo a number. */
  static BigInteger[][] divideMod(BigInteger[] dividend, BigInteger[] monic, BigInteger modulus) {
    int degree = monic.length - 1;
    BigInteger[] rest = dividend.clone();
    BigInteger[] quotient = new BigInteger[Math.max(0, rest.length - degree)];
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = rest[i + degree].mod(modulus);
      rest[i + degree] = ZERO;
      for (int j = 0; j < degree; j++) {
        Interruption.check();
        rest[i + j] = rest[i + j].subtract(quotient[i].multiply(monic[j]));
      }
    }
    return new BigInteger[][] {trim(quotient), mod(trim(rest), modulus)};
  }
}
