package rus.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Greatest common divisors from their images modulo primes. An image has at least the true degree
 * when the prime keeps the leads, so a candidate of that degree that divides both is the answer.
 */
final class ModularGcd {
  private ModularGcd() {}

  /** The primitive gcd, with positive lead, of two nonzero integral polynomials. */
  static Polynomial overIntegers(Polynomial a, Polynomial b) {
    BigInteger scale = Integers.gcd(a.lead().floor(), b.lead().floor());
    Remainders known = new Remainders();
    for (PrimeField field = PrimeField.LARGEST; ; field = field.previous()) {
      long residue = field.residue(scale);
      if (residue == 0) {
        continue;
      }
      long[] image = field.gcd(field.residues(a), field.residues(b));
      if (image.length == 1) {
        return Polynomial.ONE;
      }
      if (known.looksCompleteWith(field, field.scale(image, residue))) {
        Polynomial candidate = Polynomial.ofIntegers(known.values).primitivePart();
        if (Polynomials.exactQuotient(a, candidate) != null
            && Polynomials.exactQuotient(b, candidate) != null) {
          return candidate;
        }
      }
    }
  }

  /** The monic gcd of two nonzero polynomials over Q(√d), from primes where d is a square. */
  static Polynomial overQuadratic(Polynomial a, Polynomial b, Quadratic generator) {
    SurdForm first = SurdForm.of(a.monic(), generator).integral();
    SurdForm second = SurdForm.of(b.monic(), generator).integral();
    // The lead times the monic gcd has algebraic integer coefficients, which 2d puts in Z[√d].
    BigInteger scale = first.rational().lead().floor().multiply(generator.radicand()).shiftLeft(1);
    Remainders known = new Remainders();
    for (PrimeField field = PrimeField.LARGEST; ; field = field.previous()) {
      long residue = field.residue(scale);
      long radicand = field.residue(generator.radicand());
      if (residue == 0 || !field.isNonzeroSquare(radicand)) {
        continue;
      }
      long root = field.sqrt(radicand);
      long[] plus = field.gcd(image(first, field, root), image(second, field, root));
      long other = field.prime - root;
      long[] minus = field.gcd(image(first, field, other), image(second, field, other));
      if (plus.length != minus.length) {
        continue;
      }
      long half = field.reduce(residue * field.inverse(2));
      long[] rational = field.scale(field.combine(plus, 1, minus), half);
      long[] surd =
          field.scale(field.subtract(plus, minus), field.reduce(half * field.inverse(root)));
      int length = plus.length;
      long[] both = Arrays.copyOf(rational, 2 * length);
      System.arraycopy(surd, 0, both, length, surd.length);
      if (known.looksCompleteWith(field, both)) {
        Polynomial candidate =
            new SurdForm(
                    Polynomial.ofIntegers(Arrays.copyOf(known.values, length)),
                    Polynomial.ofIntegers(Arrays.copyOfRange(known.values, length, 2 * length)))
                .toPolynomial(generator)
                .monic();
        if (a.remainder(candidate).isZero() && b.remainder(candidate).isZero()) {
          return candidate;
        }
      }
    }
  }

  private static long[] image(SurdForm form, PrimeField field, long root) {
    return field.combine(field.residues(form.rational()), root, field.residues(form.surd()));
  }

  /** The shortest images seen so far, joined by the Chinese remainder theorem. */
  private static final class Remainders {
    private static final int SPARE_BITS = 10;

    BigInteger[] values = {};
    private BigInteger modulus = BigInteger.ONE;

    /** Takes in an image, and says whether the values are now far smaller than the modulus. */
    boolean looksCompleteWith(PrimeField field, long[] image) {
      if (values.length == 0 || image.length < values.length) {
        values = BigCoefficients.zeros(image.length);
        modulus = BigInteger.ONE;
      } else if (image.length > values.length) {
        return false;
      }
      long inverse = field.inverse(field.residue(modulus));
      for (int i = 0; i < image.length; i++) {
        long digit = field.reduce((image[i] + field.prime - field.residue(values[i])) * inverse);
        digit -= 2 * digit > field.prime ? field.prime : 0;
        values[i] = values[i].add(modulus.multiply(BigInteger.valueOf(digit)));
      }
      modulus = modulus.multiply(BigInteger.valueOf(field.prime));
      return BigCoefficients.bits(values) + SPARE_BITS < modulus.bitLength();
    }
  }
}
