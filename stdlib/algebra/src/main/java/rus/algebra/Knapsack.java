package rus.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import rus.algebra.internal.Interruption;

/**
 * Van Hoeij's way to combine p-adic factors f_i of f in polynomial time.
 *
 * <p>The wanted vectors v, with entries 0 and ±1, are those for which twist · Σ v_i f f_i′/f_i is a
 * polynomial over Z. Its coefficients are then far smaller than the modulus. Each column of the
 * lattice states that for a window of bits of one coefficient, so a wanted vector stays short and
 * stays in the lattice, while the others grow and are removed.
 */
final class Knapsack {
  /** Few enough bits for doubles to steer the reduction. */
  private static final int WINDOW = 26;

  /** Above this rank, the exact test for long rows costs more than a few columns do. */
  private static final int CHEAP_RANK = 32;

  private final int size;
  private final long weight;
  private final Lattice lattice;

  /** No wanted vector has a larger squared length. */
  private long squaredLength;

  private int columns;

  Knapsack(int size) {
    this.size = size;
    this.weight = size / 4 + 1L;
    this.lattice = new Lattice(size, weight);
    this.squaredLength = size * weight * weight;
  }

  /** The number of vectors that span all the wanted ones. */
  int rank() {
    return lattice.rank();
  }

  /** The entry for a factor in one of the spanning vectors. */
  long entry(int vector, int factor) {
    return lattice.entry(vector, factor) / weight;
  }

  /** Groups of factors whose entries agree in every wanted vector. */
  List<List<Integer>> classes() {
    Map<List<Long>, List<Integer>> classes = new LinkedHashMap<>();
    for (int factor = 0; factor < size; factor++) {
      List<Long> column = new ArrayList<>();
      for (int vector = 0; vector < rank(); vector++) {
        column.add(entry(vector, factor));
      }
      classes.computeIfAbsent(column, key -> new ArrayList<>()).add(factor);
    }
    return List.copyOf(classes.values());
  }

  /**
   * Adds columns until a goal is met, and says whether the precision sufficed for that.
   *
   * @param twist the residue of an algebraic integer whose size is at most 2^twistBits
   */
  boolean narrow(
      BigInteger[] polynomial,
      List<BigInteger[]> factors,
      BigInteger modulus,
      BigInteger twist,
      int twistBits,
      BooleanSupplier goal) {
    List<BigInteger[]> derivatives = new ArrayList<>();
    for (BigInteger[] factor : factors) {
      BigInteger[] cofactor = BigCoefficients.divideMod(polynomial, factor, modulus)[0];
      BigInteger[] twisted = BigCoefficients.scale(BigCoefficients.derivative(factor), twist);
      derivatives.add(BigCoefficients.mod(BigCoefficients.multiply(cofactor, twisted), modulus));
    }
    long[] bounds =
        IntStream.range(0, polynomial.length - 1)
            .mapToLong(power -> boundBits(polynomial, power) + twistBits)
            .toArray();
    List<Integer> powers =
        IntStream.range(0, bounds.length)
            .boxed()
            .sorted(Comparator.comparingLong(power -> bounds[power]))
            .toList();
    for (int power : powers) {
      // The wanted coefficient over the modulus is at most 2^−depth.
      int depth = (int) (modulus.bitLength() - 1 - Math.max(0, bounds[power]));
      if (depth < WINDOW) {
        break;
      }
      BigInteger[] fractions = new BigInteger[size];
      for (int i = 0; i < size; i++) {
        BigInteger[] derivative = derivatives.get(i);
        BigInteger coefficient = power < derivative.length ? derivative[power] : BigInteger.ZERO;
        fractions[i] = coefficient.shiftLeft(depth + 1).divide(modulus);
      }
      for (int shift = 0; shift + WINDOW <= depth; shift += WINDOW) {
        boolean added = addWindow(fractions, shift);
        if (added && (rank() <= CHEAP_RANK || columns % 4 == 0) && prune(goal)) {
          return true;
        }
      }
    }
    return prune(goal);
  }

  private boolean prune(BooleanSupplier goal) {
    lattice.keepShortVectors(squaredLength);
    return goal.getAsBoolean();
  }

  /** Adds a column of rounded bits, unless every row already satisfies it. */
  private boolean addWindow(BigInteger[] fractions, int shift) {
    Interruption.check();
    long[] entries = new long[rank()];
    for (int i = 0; i < size; i++) {
      long rounded = (fractions[i].shiftRight(shift).longValue() + 1) >> 1;
      for (int row = 0; row < entries.length; row++) {
        entries[row] += entry(row, i) * rounded;
      }
    }
    for (int row = 0; row < entries.length; row++) {
      entries[row] = entries[row] << (Long.SIZE - WINDOW) >> (Long.SIZE - WINDOW);
    }
    if (LongCoefficients.bits(entries) < WINDOW - 8) {
      return false;
    }
    // A wanted vector's entry is at most 1, plus a half for the rounding of each term.
    long error = (size + 1L) / 2 + 1;
    squaredLength += error * error;
    columns++;
    lattice.addColumn(entries, 1L << WINDOW);
    return true;
  }

  /**
   * Bits that bound the coefficient of x^power in any sum of ±f/(x − α) over distinct roots α.
   *
   * <p>For one root it is the sum of a_i α^(i − power − 1) over i > power, and also minus that sum
   * over i ≤ power. For any radius, the first is bounded there for roots inside, and the second for
   * roots outside; bisection looks for the radius 2^exponent where the two bounds meet.
   */
  private static long boundBits(BigInteger[] polynomial, int power) {
    long best = Long.MAX_VALUE;
    long high = BigCoefficients.bits(polynomial) + 1L;
    for (long low = -high; low <= high; ) {
      long exponent = (low + high) >> 1;
      long inside = Integer.MIN_VALUE;
      long outside = Integer.MIN_VALUE;
      for (int i = 0; i < polynomial.length; i++) {
        if (polynomial[i].signum() != 0) {
          long bits = polynomial[i].bitLength() + exponent * (i - power - 1);
          inside = i > power ? Math.max(inside, bits) : inside;
          outside = i > power ? outside : Math.max(outside, bits);
        }
      }
      best = Math.min(best, Math.max(inside, outside));
      if (inside < outside) {
        low = exponent + 1;
      } else {
        high = exponent - 1;
      }
    }
    return best + 2L * LongCoefficients.bits(polynomial.length);
  }
}
