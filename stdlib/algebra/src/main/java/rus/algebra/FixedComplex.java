package rus.algebra;

import java.math.BigInteger;

/** A complex number in fixed point: a Gaussian integer that counts units of 2^−bits. */
record FixedComplex(BigInteger re, BigInteger im) {
  static final FixedComplex ZERO = new FixedComplex(BigInteger.ZERO, BigInteger.ZERO);

  /** The integer nearest below (re + i·im) · 2^exponent, to the precision of a double. */
  static FixedComplex of(double re, double im, int exponent) {
    int shift = 60 - Math.getExponent(Math.max(Math.abs(re), Math.abs(im)));
    return new FixedComplex(
            BigInteger.valueOf((long) Math.scalb(re, shift)),
            BigInteger.valueOf((long) Math.scalb(im, shift)))
        .shiftLeft(exponent - shift);
  }

  FixedComplex add(FixedComplex other) {
    return new FixedComplex(re.add(other.re), im.add(other.im));
  }

  FixedComplex subtract(FixedComplex other) {
    return new FixedComplex(re.subtract(other.re), im.subtract(other.im));
  }

  FixedComplex shiftLeft(int bits) {
    return new FixedComplex(re.shiftLeft(bits), im.shiftLeft(bits));
  }

  /** The product, with each part less than one unit too low. */
  FixedComplex multiply(FixedComplex other, int bits) {
    return new FixedComplex(
        re.multiply(other.re).subtract(im.multiply(other.im)).shiftRight(bits),
        re.multiply(other.im).add(im.multiply(other.re)).shiftRight(bits));
  }

  FixedComplex divide(FixedComplex other, int bits) {
    FixedComplex product = multiply(new FixedComplex(other.re, other.im.negate()), -bits);
    BigInteger norm = other.norm();
    return new FixedComplex(product.re.divide(norm), product.im.divide(norm));
  }

  BigInteger norm() {
    return re.multiply(re).add(im.multiply(im));
  }

  /** The absolute value is at most 2^(size + 1), and at least 2^(size − 1) if the size is not 0. */
  int size() {
    return Math.max(re.bitLength(), im.bitLength());
  }

  /** An upper bound on the absolute value, good to some 30 bits. */
  BigInteger absAbove() {
    int shift = Math.max(0, size() - 30);
    return Integers.sqrt(shiftLeft(-shift).norm()).add(BigInteger.valueOf(3)).shiftLeft(shift);
  }
}
