package rus.algebra;

import static rus.algebra.BigCoefficients.lead;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import rus.algebra.internal.Interruption;

/**
 * Factors a squarefree integer polynomial from its factors modulo a prime power. Small subsets of
 * them are tried directly, as by Zassenhaus; when there are too many, a {@link Knapsack} merges
 * those that belong together.
 */
final class Recombination {
  private static final int PRIMES_COMPARED = 5;
  private static final int MAX_SUBSETS = 2000;

  /** All subsets of this many pieces stay within {@link #MAX_SUBSETS}. */
  private static final int FEW_PIECES = 10;

  private final PrimeField field;
  private final BigInteger possibleDegrees;
  private final List<Polynomial> found = new ArrayList<>();
  private HenselLifting lifting;
  private BigInteger[] rest;

  /** Monic factors of the rest modulo the prime power. Each divides one irreducible factor. */
  private List<BigInteger[]> pieces;

  /** The irreducible factors of a primitive squarefree polynomial that does not vanish at 0. */
  static List<Polynomial> factor(Polynomial polynomial) {
    ModularFactors latest = ModularFactors.after(2, polynomial);
    ModularFactors best = latest;
    BigInteger degrees = latest.subsetDegrees();
    for (int tried = 1; tried < PRIMES_COMPARED && degrees.bitCount() > 2; tried++) {
      latest = ModularFactors.after(latest.field.prime, polynomial);
      degrees = degrees.and(latest.subsetDegrees());
      best = latest.count() <= best.count() ? latest : best;
    }
    return degrees.bitCount() == 2
        ? List.of(polynomial)
        : new Recombination(polynomial.integerCoefficients(), best, degrees).run();
  }

  private Recombination(BigInteger[] polynomial, ModularFactors factors, BigInteger degrees) {
    this.field = factors.field;
    this.possibleDegrees = degrees;
    this.rest = polynomial;
    this.lifting = new HenselLifting(field, HenselLifting.bitsForFactors(polynomial));
    this.pieces = lifting.lift(polynomial, factors.factors());
  }

  private List<Polynomial> run() {
    while (!trySmallSubsets()) {
      mergePieces();
    }
    found.add(Polynomial.ofIntegers(rest));
    return found;
  }

  /**
   * Removes the factors made of few pieces, fewest first, so that each is irreducible. Says whether
   * that was every subset, which makes the rest irreducible too.
   */
  private boolean trySmallSubsets() {
    for (int size = 1; 2 * size <= pieces.size(); size++) {
      if (size > 1 && Integers.binomial(pieces.size(), size).doubleValue() > MAX_SUBSETS) {
        return false;
      }
      for (int first = 0; first < pieces.size() && 2 * size <= pieces.size(); ) {
        List<BigInteger[]> chosen = new ArrayList<>();
        first += extend(chosen, first, size, lead(rest)) ? 0 : 1;
      }
    }
    return true;
  }

  /** Chooses this piece and later ones, and says whether that led to a factor. */
  private boolean extend(List<BigInteger[]> chosen, int index, int size, BigInteger constant) {
    Interruption.check();
    chosen.add(pieces.get(index));
    BigInteger next =
        BigCoefficients.balanced(constant.multiply(pieces.get(index)[0]), lifting.modulus);
    boolean success = chosen.size() == size && removeIfFactor(chosen, next);
    for (int later = index + 1;
        !success && chosen.size() < size && later < pieces.size();
        later++) {
      success = extend(chosen, later, size, next);
    }
    chosen.remove(chosen.size() - 1);
    return success;
  }

  private boolean removeIfFactor(List<BigInteger[]> chosen, BigInteger constant) {
    int degree = 0;
    for (BigInteger[] piece : chosen) {
      degree += piece.length - 1;
    }
    if (!possibleDegrees.testBit(degree)
        || constant.signum() == 0
        || lead(rest).multiply(rest[0]).remainder(constant).signum() != 0) {
      return false;
    }
    List<BigInteger[]> others = new ArrayList<>(pieces);
    others.removeAll(chosen);
    // The precision determines only the side of lower degree.
    boolean lower = 2 * degree < rest.length;
    BigInteger[] side =
        Polynomial.ofIntegers(lifting.product(lead(rest), lower ? chosen : others))
            .primitivePart()
            .integerCoefficients();
    BigInteger[] otherSide = BigCoefficients.exactQuotient(rest, side);
    if (otherSide == null) {
      return false;
    }
    found.add(Polynomial.ofIntegers(lower ? side : otherSide));
    rest = lower ? otherSide : side;
    pieces = others;
    return true;
  }

  /** Makes the pieces fewer. No piece is a factor by itself, so some belong together. */
  private void mergePieces() {
    int size = pieces.size();
    Knapsack knapsack = new Knapsack(size);
    while (!knapsack.narrow(
        rest,
        pieces,
        lifting.modulus,
        BigInteger.ONE,
        0,
        () -> knapsack.classes().size() <= Math.min(size - 1, FEW_PIECES + knapsack.rank()))) {
      lifting = new HenselLifting(field, 2 * lifting.modulus.bitLength());
      pieces = lifting.lift(rest, pieces.stream().map(field::residues).toList());
    }
    List<BigInteger[]> merged = new ArrayList<>();
    for (List<Integer> members : knapsack.classes()) {
      merged.add(lifting.product(BigInteger.ONE, members.stream().map(pieces::get).toList()));
    }
    pieces = merged;
  }
}
