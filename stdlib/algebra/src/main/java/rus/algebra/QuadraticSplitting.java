package rus.algebra;

import static rus.algebra.BigCoefficients.balanced;
import static rus.algebra.BigCoefficients.lead;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits over Q(√d) a polynomial f that is irreducible over Q.
 *
 * <p>Either f stays irreducible, or it is the product of two conjugates g and h. Then √d · f ·
 * (g′/g − h′/h) is a polynomial over Z, so at a prime where d is a square a {@link Knapsack} finds
 * the signs that share the p-adic factors between g and h, or proves that there are none.
 */
final class QuadraticSplitting {
  private static final int SPLIT_PRIMES_COMPARED = 4;

  private QuadraticSplitting() {}

  /** The monic irreducible factors of a primitive polynomial that is irreducible over Q. */
  static List<Polynomial> factor(Polynomial polynomial, Quadratic generator) {
    List<Polynomial> whole = List.of(polynomial.monic());
    if (polynomial.degree() % 2 == 1) {
      return whole;
    }
    ModularFactors best = null;
    long prime = 2;
    for (int splitPrimes = 0; best == null || splitPrimes < SPLIT_PRIMES_COMPARED; ) {
      ModularFactors factors = ModularFactors.after(prime, polynomial);
      prime = factors.field.prime;
      long radicand = factors.field.residue(generator.radicand());
      if (factors.field.isNonzeroSquare(radicand)) {
        if (!factors.subsetDegrees().testBit(polynomial.degree() / 2)) {
          return whole;
        }
        best = best == null || factors.count() <= best.count() ? factors : best;
        splitPrimes++;
      } else if (radicand != 0 && factors.hasOddDegree()) {
        // Above an inert prime, every residue field of a field with √d has even degree.
        return whole;
      }
    }
    Polynomial half = candidate(polynomial.integerCoefficients(), generator, best).monic();
    return half.multiply(half.conjugate()).equals(polynomial.monic())
        ? List.of(half, half.conjugate())
        : whole;
  }

  /** A multiple of g, if f splits at all. */
  private static Polynomial candidate(
      BigInteger[] polynomial, Quadratic generator, ModularFactors modular) {
    BigInteger radicand = generator.radicand();
    int rootBits = radicand.bitLength() / 2 + 1;
    List<long[]> images = modular.factors();
    Knapsack knapsack = new Knapsack(images.size());
    for (int bits = HenselLifting.bitsForFactors(polynomial) + rootBits + 40; ; bits *= 2) {
      HenselLifting lifting = new HenselLifting(modular.field, bits);
      List<BigInteger[]> pieces = lifting.lift(polynomial, images);
      BigInteger root = lifting.sqrt(radicand);
      BigInteger modulus = lifting.modulus;
      if (!knapsack.narrow(
          polynomial, pieces, modulus, root, rootBits, () -> knapsack.rank() <= 1)) {
        continue;
      }
      if (knapsack.rank() == 0) {
        return Polynomial.ZERO;
      }
      List<BigInteger[]> plus = new ArrayList<>();
      List<BigInteger[]> minus = new ArrayList<>();
      for (int i = 0; i < pieces.size(); i++) {
        (knapsack.entry(0, i) > 0 ? plus : minus).add(pieces.get(i));
      }
      // Given the lead of f, both g + h and (g − h)√d are polynomials over Z.
      BigInteger[] g = lifting.product(lead(polynomial), plus);
      BigInteger[] h = lifting.product(lead(polynomial), minus);
      BigInteger[] sum = balanced(BigCoefficients.add(g, h), modulus);
      BigInteger[] difference =
          balanced(BigCoefficients.scale(BigCoefficients.subtract(g, h), root), modulus);
      return new SurdForm(
              Polynomial.ofIntegers(BigCoefficients.scale(sum, radicand)),
              Polynomial.ofIntegers(difference))
          .toPolynomial(generator);
    }
  }
}
