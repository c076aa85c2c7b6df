package rus.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import rus.algebra.internal.Interruption;

/**
 * The factorization of a polynomial modulo a prime, by Cantor and Zassenhaus's method. The degrees
 * of the factors are found at once, and the factors themselves on request.
 */
final class ModularFactors {
  private static final long[] X = {0, 1};

  /** The product of all the irreducible factors of one degree. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Block(long[] product, int degree) {
    int count() {
      return (product.length - 1) / degree;
    }
  }

  final PrimeField field;
  private final long[] polynomial;
  private final List<Block> blocks = new ArrayList<>();

  /** Row i is x^(ip) modulo the polynomial. */
  private final long[][] frobenius;

  /**
   * Factors a squarefree primitive polynomial modulo the next prime above the given one that keeps
   * its degree and leaves it squarefree.
   */
  static ModularFactors after(long prime, Polynomial polynomial) {
    PrimeField field = PrimeField.above(prime);
    for (int failures = 0; ; failures++) {
      long[] image = field.residues(polynomial);
      if (image.length == polynomial.degree() + 1 && field.isSquarefree(image)) {
        return new ModularFactors(field, field.monic(image));
      }
      // Many small factors collide modulo all small primes, so lengthen the stride.
      field = PrimeField.above(field.prime + Math.min(field.prime, 1 << 16) * failures / 32);
    }
  }

  private ModularFactors(PrimeField field, long[] monic) {
    this.field = field;
    this.polynomial = monic;
    this.frobenius = new long[monic.length - 1][];
    long[] step = field.pow(X, field.prime, monic);
    frobenius[0] = new long[] {1};
    for (int i = 1; i < frobenius.length; i++) {
      frobenius[i] = field.remainder(field.multiply(step, frobenius[i - 1]), monic);
    }
    long[] rest = monic;
    long[] power = X;
    for (int degree = 1; 2 * degree < rest.length; degree++) {
      power = toThePrime(power);
      long[] product = field.gcd(field.subtract(power, X), rest);
      if (product.length > 1) {
        blocks.add(new Block(product, degree));
        rest = field.quotient(rest, product);
      }
    }
    if (rest.length > 1) {
      blocks.add(new Block(rest, rest.length - 1));
    }
  }

  private long[] toThePrime(long[] element) {
    long[] image = new long[polynomial.length - 1];
    for (int i = 0; i < element.length; i++) {
      Interruption.check();
      long[] row = frobenius[i];
      for (int j = 0; j < row.length; j++) {
        image[j] = field.reduce(image[j] + element[i] * row[j]);
      }
    }
    return LongCoefficients.trim(image);
  }

  int count() {
    int count = 0;
    for (Block block : blocks) {
      count += block.count();
    }
    return count;
  }

  /** Bit d is set if some of the factors have degree d together. */
  BigInteger subsetDegrees() {
    BigInteger degrees = BigInteger.ONE;
    for (Block block : blocks) {
      for (int i = 0; i < block.count(); i++) {
        degrees = degrees.or(degrees.shiftLeft(block.degree()));
      }
    }
    return degrees;
  }

  boolean hasOddDegree() {
    return blocks.stream().anyMatch(block -> block.degree() % 2 == 1);
  }

  /** The monic irreducible factors. */
  List<long[]> factors() {
    List<long[]> factors = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(field.prime);
    for (Block block : blocks) {
      split(block.product(), block.degree(), random, factors);
    }
    return factors;
  }

  /** The trace of a random element is a square modulo about half of the factors. */
  private void split(long[] product, int degree, SplittableRandom random, List<long[]> into) {
    while (product.length - 1 > degree) {
      long[] element = new long[product.length - 1];
      for (int i = 0; i < element.length; i++) {
        element[i] = random.nextLong(field.prime);
      }
      long[] trace = LongCoefficients.trim(element);
      for (int i = 1; i < degree; i++) {
        element = field.remainder(toThePrime(element), product);
        trace = field.combine(trace, 1, element);
      }
      long[] character = field.pow(trace, field.prime / 2, product);
      long[] part = field.gcd(field.subtract(character, new long[] {1}), product);
      if (part.length > 1 && part.length < product.length) {
        split(part, degree, random, into);
        split(field.quotient(product, part), degree, random, into);
        return;
      }
    }
    into.add(product);
  }
}
