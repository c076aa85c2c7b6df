package rus.algebra;

import static rus.algebra.BigCoefficients.add;
import static rus.algebra.BigCoefficients.divide;
import static rus.algebra.BigCoefficients.divideMod;
import static rus.algebra.BigCoefficients.lead;
import static rus.algebra.BigCoefficients.mod;
import static rus.algebra.BigCoefficients.multiply;
import static rus.algebra.BigCoefficients.scale;
import static rus.algebra.BigCoefficients.subtract;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Lifts factorizations modulo a prime to a power of it, doubling the precision at each step. */
final class HenselLifting {
  private static final BigInteger[] ONE = {BigInteger.ONE};

  final BigInteger modulus;
  private final PrimeField field;

  /** Ascending powers of the prime, from the first; each divides the square of the one before. */
  private final List<BigInteger> moduli = new ArrayList<>();

  /** Prepares to lift to a modulus above 2^bits. */
  HenselLifting(PrimeField field, int bits) {
    this.field = field;
    BigInteger prime = BigInteger.valueOf(field.prime);
    int exponent = (int) (bits * Math.log(2) / Math.log((double) field.prime)) + 1;
    while (prime.pow(exponent).bitLength() <= bits) {
      exponent++;
    }
    for (; exponent > 1; exponent = (exponent + 1) / 2) {
      moduli.add(0, prime.pow(exponent));
    }
    moduli.add(0, prime);
    this.modulus = moduli.get(moduli.size() - 1);
  }

  /** The monic factors of a polynomial that reduce to these monic, pairwise coprime ones. */
  List<BigInteger[]> lift(BigInteger[] polynomial, List<long[]> factors) {
    List<BigInteger[]> lifted = new ArrayList<>();
    lift(mod(scale(polynomial, lead(polynomial).modInverse(modulus)), modulus), factors, lifted);
    return lifted;
  }

  private void lift(BigInteger[] monic, List<long[]> factors, List<BigInteger[]> into) {
    if (factors.size() == 1) {
      into.add(monic);
      return;
    }
    List<long[]> left = factors.subList(0, factors.size() / 2);
    List<long[]> right = factors.subList(left.size(), factors.size());
    long[] image = {1};
    for (long[] factor : left) {
      image = field.multiply(image, factor);
    }
    BigInteger[] factor = liftFactor(monic, image);
    lift(factor, left, into);
    lift(divideMod(monic, factor, modulus)[0], right, into);
  }

  /** If f = gh + r with r small, then g + (r/h mod g) divides f to twice the precision. */
  private BigInteger[] liftFactor(BigInteger[] monic, long[] image) {
    BigInteger[] factor = BigCoefficients.of(image);
    BigInteger[] inverse =
        BigCoefficients.of(field.inverse(field.quotient(field.residues(monic), image), image));
    for (int step = 1; step < moduli.size(); step++) {
      BigInteger known = moduli.get(step - 1);
      BigInteger wanted = moduli.get(step);
      BigInteger[][] division = divideMod(monic, factor, wanted);
      if (step > 1) {
        BigInteger[] cofactor = divideMod(division[0], factor, known)[1];
        BigInteger[] error = subtract(ONE, product(cofactor, inverse, factor, known));
        inverse = add(inverse, product(inverse, error, factor, known));
      }
      BigInteger[] correction = product(divide(division[1], known), inverse, factor, known);
      factor = mod(add(factor, scale(correction, known)), wanted);
    }
    return factor;
  }

  private static BigInteger[] product(
      BigInteger[] a, BigInteger[] b, BigInteger[] monic, BigInteger modulus) {
    return divideMod(multiply(a, b), monic, modulus)[1];
  }

  /** A square root of a number that is a nonzero square modulo the prime. */
  BigInteger sqrt(BigInteger square) {
    BigInteger[] quadratic = {square.negate(), BigInteger.ZERO, BigInteger.ONE};
    return liftFactor(quadratic, new long[] {field.sqrt(field.residue(square)), 1})[0];
  }

  /** A number times a product of lifted factors, with coefficients of least absolute value. */
  BigInteger[] product(BigInteger lead, List<BigInteger[]> factors) {
    BigInteger[] product = {lead};
    for (BigInteger[] factor : factors) {
      product = BigCoefficients.balanced(multiply(product, factor), modulus);
    }
    return product;
  }

  /**
   * A precision that determines every factor g of at most half the degree, given the lead of f. By
   * Mignotte's bound its coefficients are at most 2^deg(g) times the Euclidean norm of f.
   */
  static int bitsForFactors(BigInteger[] polynomial) {
    return BigCoefficients.bits(polynomial)
        + LongCoefficients.bits(polynomial.length)
        + polynomial.length / 2
        + 2;
  }
}
