package rus.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import rus.algebra.internal.Interruption;

/**
 * Numbers and polynomials modulo an odd prime below 2^31. A polynomial is an array of residues in
 * 0..p−1, ascending and without trailing zeros. No method changes its arguments.
 */
final class PrimeField {
  static final PrimeField LARGEST = new PrimeField(Integer.MAX_VALUE);

  final long prime;
  private final long reciprocal;

  PrimeField(long prime) {
    this.prime = prime;
    this.reciprocal = Long.MAX_VALUE / prime * 2;
  }

  /** The field of the next smaller prime. */
  PrimeField previous() {
    long candidate = prime - 2;
    while (!Primes.isPrime(candidate)) {
      candidate -= 2;
    }
    return new PrimeField(candidate);
  }

  /** The field of the least odd prime above a number. */
  static PrimeField above(long number) {
    long candidate = (number + 1) | 1;
    while (!Primes.isPrime(candidate)) {
      candidate += 2;
    }
    return new PrimeField(candidate);
  }

  /** Barrett's reduction of a value in 0..2^63−1; the estimated quotient is at most 1 short. */
  long reduce(long value) {
    long rest = value - Math.multiplyHigh(value, reciprocal) * prime - prime;
    return rest + ((rest >> 63) & prime);
  }

  long residue(long value) {
    return value >= 0
        ? reduce(value)
        : value > -prime ? value + prime : Math.floorMod(value, prime);
  }

  long residue(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? residue(value.longValue())
        : value.mod(BigInteger.valueOf(prime)).longValue();
  }

  long[] residues(BigInteger[] coefficients) {
    long[] image = new long[coefficients.length];
    for (int i = 0; i < image.length; i++) {
      image[i] = residue(coefficients[i]);
    }
    return LongCoefficients.trim(image);
  }

  /** The image of an integral polynomial. */
  long[] residues(Polynomial polynomial) {
    if (!polynomial.hasLongCoefficients()) {
      return residues(polynomial.integerCoefficients());
    }
    long[] image = new long[polynomial.degree() + 1];
    for (int i = 0; i < image.length; i++) {
      image[i] = residue(polynomial.longCoefficient(i));
    }
    return LongCoefficients.trim(image);
  }

  long pow(long base, long exponent) {
    long result = 1;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = reduce(result * result);
      result = (exponent & bit) != 0 ? reduce(result * base) : result;
    }
    return result;
  }

  long inverse(long value) {
    return pow(value, prime - 2);
  }

  boolean isNonzeroSquare(long value) {
    return pow(value, prime / 2) == 1;
  }

  /** A square root of a nonzero square: gcd((x + s)^((p−1)/2) − 1, x² − value) reveals one. */
  long sqrt(long square) {
    long[] modulus = {prime - square, 0, 1};
    for (long shift = 0; ; shift++) {
      long[] power = pow(new long[] {shift, 1}, prime / 2, modulus);
      long[] common = gcd(subtract(power, new long[] {1}), modulus);
      if (common.length == 2) {
        return common[0];
      }
    }
  }

  long[] scale(long[] a, long factor) {
    long[] scaled = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      scaled[i] = reduce(a[i] * factor);
    }
    return LongCoefficients.trim(scaled);
  }

  long[] monic(long[] a) {
    return a.length == 0 || a[a.length - 1] == 1 ? a : scale(a, inverse(a[a.length - 1]));
  }

  /** a + factor·b. */
  long[] combine(long[] a, long factor, long[] b) {
    long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int i = 0; i < b.length; i++) {
      sum[i] = reduce(sum[i] + factor * b[i]);
    }
    return LongCoefficients.trim(sum);
  }

  long[] subtract(long[] a, long[] b) {
    return combine(a, prime - 1, b);
  }

  long[] derivative(long[] a) {
    long[] derivative = new long[Math.max(0, a.length - 1)];
    for (int i = 0; i < derivative.length; i++) {
      derivative[i] = reduce(a[i + 1] * (i + 1));
    }
    return LongCoefficients.trim(derivative);
  }

  long[] multiply(long[] a, long[] b) {
    if (a.length == 0 || b.length == 0) {
      return new long[0];
    }
    long[] product = new long[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      Interruption.check();
      for (int j = 0; a[i] != 0 && j < b.length; j++) {
        product[i + j] = reduce(product[i + j] + a[i] * b[j]);
      }
    }
    return product;
  }

  long[] quotient(long[] dividend, long[] divisor) {
    int degree = Math.min(divisor.length - 1, dividend.length);
    return Arrays.copyOfRange(divide(dividend, divisor), degree, dividend.length);
  }

  long[] remainder(long[] dividend, long[] divisor) {
    return dividend.length < divisor.length
        ? dividend
        : LongCoefficients.trim(Arrays.copyOf(divide(dividend, divisor), divisor.length - 1));
  }

  /** The remainder in the low entries and the quotient above it. */
  private long[] divide(long[] dividend, long[] divisor) {
    int degree = divisor.length - 1;
    long inverse = divisor[degree] == 1 ? 1 : inverse(divisor[degree]);
    long[] rest = dividend.clone();
    for (int i = rest.length - 1 - degree; i >= 0; i--) {
      Interruption.check();
      long digit = reduce(rest[i + degree] * inverse);
      rest[i + degree] = digit;
      for (int j = 0; digit != 0 && j < degree; j++) {
        rest[i + j] = reduce(rest[i + j] + (prime - digit) * divisor[j]);
      }
    }
    return rest;
  }

  long[] pow(long[] base, long exponent, long[] modulus) {
    long[] result = {1};
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = remainder(multiply(result, result), modulus);
      result = (exponent & bit) != 0 ? remainder(multiply(result, base), modulus) : result;
    }
    return result;
  }

  /** The monic greatest common divisor. Cross-multiplies the leads, to invert only once. */
  long[] gcd(long[] first, long[] second) {
    long[] a = first.clone();
    long[] b = second.clone();
    int aLength = a.length;
    int bLength = b.length;
    while (bLength > 1) {
      long bLead = b[bLength - 1];
      while (aLength >= bLength) {
        Interruption.check();
        long aLead = prime - a[--aLength];
        int shift = aLength + 1 - bLength;
        for (int i = 0; bLead != 1 && i < shift; i++) {
          a[i] = reduce(a[i] * bLead);
        }
        for (int i = shift; i < aLength; i++) {
          a[i] = reduce(a[i] * bLead + aLead * b[i - shift]);
        }
        while (aLength > 0 && a[aLength - 1] == 0) {
          aLength--;
        }
      }
      long[] rest = a;
      int restLength = aLength;
      a = b;
      aLength = bLength;
      b = rest;
      bLength = restLength;
    }
    return bLength == 1 ? new long[] {1} : monic(Arrays.copyOf(a, aLength));
  }

  boolean isSquarefree(long[] a) {
    return gcd(a, derivative(a)).length == 1;
  }

  /** The inverse of a polynomial modulo one that is coprime to it. */
  long[] inverse(long[] value, long[] modulus) {
    long[] a = modulus;
    long[] b = remainder(value, modulus);
    long[] aFactor = {};
    long[] bFactor = {1};
    while (b.length > 1) {
      long[] rest = remainder(a, b);
      long[] restFactor = subtract(aFactor, multiply(quotient(a, b), bFactor));
      a = b;
      aFactor = bFactor;
      b = rest;
      bFactor = restFactor;
    }
    return scale(bFactor, inverse(b[0]));
  }
}
