package rus.zeta;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * F_p for a prime of any size, or the top of a tower of simple extensions of it. An element is the
 * array of its coordinates over F_p: those of its coefficients over the field below, joined.
 */
final class FiniteField {
  final BigInteger prime;

  /** The degree over F_p. */
  final int degree;

  private final @Nullable FieldPolynomial modulus;

  FiniteField(BigInteger prime) {
    this.prime = prime;
    this.degree = 1;
    this.modulus = null;
  }

  /** The field with a root of a monic irreducible polynomial adjoined. */
  FiniteField(FieldPolynomial modulus) {
    this.prime = modulus.field.prime;
    this.degree = modulus.field.degree * modulus.degree();
    this.modulus = modulus;
  }

  BigInteger size() {
    return prime.pow(degree);
  }

  BigInteger[] of(BigInteger value) {
    BigInteger[] element = new BigInteger[degree];
    Arrays.fill(element, ZERO);
    element[0] = value.mod(prime);
    return element;
  }

  /** The value at the adjoined root of a polynomial over the field below. */
  BigInteger[] of(FieldPolynomial polynomial) {
    FieldPolynomial reduced = polynomial.remainder(modulus());
    int width = polynomial.field.degree;
    BigInteger[] element = of(ZERO);
    for (int i = 0; i <= reduced.degree(); i++) {
      System.arraycopy(reduced.coefficient(i), 0, element, i * width, width);
    }
    return element;
  }

  /** An element as a reduced polynomial in the adjoined root. */
  FieldPolynomial asPolynomial(BigInteger[] element) {
    FiniteField base = modulus().field;
    List<BigInteger[]> coefficients = new ArrayList<>();
    for (int start = 0; start < degree; start += base.degree) {
      coefficients.add(Arrays.copyOfRange(element, start, start + base.degree));
    }
    return new FieldPolynomial(base, coefficients);
  }

  /** The adjoined root, which must not be zero, to any power. */
  BigInteger[] rootPower(int exponent) {
    BigInteger[] root = of(FieldPolynomial.variable(modulus().field));
    return pow(exponent < 0 ? inverse(root) : root, BigInteger.valueOf(exponent).abs());
  }

  private FieldPolynomial modulus() {
    if (modulus == null) {
      throw new IllegalStateException("the prime field has no field below it");
    }
    return modulus;
  }

  BigInteger[] random(Random random) {
    BigInteger[] element = new BigInteger[degree];
    Arrays.setAll(element, i -> new BigInteger(prime.bitLength() + 8, random).mod(prime));
    return element;
  }

  static boolean isZero(BigInteger[] element) {
    return Arrays.stream(element).allMatch(coordinate -> coordinate.signum() == 0);
  }

  BigInteger[] add(BigInteger[] a, BigInteger[] b) {
    BigInteger[] sum = new BigInteger[degree];
    for (int i = 0; i < degree; i++) {
      BigInteger total = a[i].add(b[i]);
      sum[i] = total.compareTo(prime) < 0 ? total : total.subtract(prime);
    }
    return sum;
  }

  BigInteger[] negate(BigInteger[] a) {
    BigInteger[] negated = new BigInteger[degree];
    Arrays.setAll(negated, i -> a[i].negate().mod(prime));
    return negated;
  }

  BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    return degree == 1
        ? new BigInteger[] {a[0].multiply(b[0]).mod(prime)}
        : of(asPolynomial(a).multiply(asPolynomial(b)));
  }

  BigInteger[] inverse(BigInteger[] a) {
    if (degree == 1) {
      return of(a[0].modInverse(prime));
    }
    return Arrays.equals(a, of(ONE)) ? a : pow(a, size().subtract(TWO));
  }

  private BigInteger[] pow(BigInteger[] base, BigInteger exponent) {
    BigInteger[] result = of(ONE);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = multiply(result, result);
      result = exponent.testBit(bit) ? multiply(result, base) : result;
    }
    return result;
  }
}
