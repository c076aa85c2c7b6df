package rus.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import rus.algebra.internal.Interruption;

/**
 * A lattice basis with small integer entries. Floating point steers the LLL reduction, whose row
 * operations are exact; only exact arithmetic removes a row.
 */
final class Lattice {
  private static final double LOVASZ_FACTOR = 0.9;
  private static final double SIZE_FACTOR = 0.51;
  private static final int MAX_PASSES = 8;

  private final List<long[]> rows = new ArrayList<>();

  /** Row i in the orthonormal basis of the Gram–Schmidt process; lower triangular. */
  private double[][] triangle = {};

  /** The multiples of Z^rank by a weight. */
  Lattice(int rank, long weight) {
    for (int i = 0; i < rank; i++) {
      rows.add(new long[rank]);
      rows.get(i)[i] = weight;
    }
  }

  int rank() {
    return rows.size();
  }

  long entry(int row, int column) {
    return rows.get(row)[column];
  }

  /** Gives each row one more entry, which counts modulo a number, and reduces the basis. */
  void addColumn(long[] entries, long modulus) {
    int width = rows.get(0).length;
    for (int i = 0; i < rank(); i++) {
      rows.set(i, Arrays.copyOf(rows.get(i), width + 1));
      rows.get(i)[width] = entries[i];
    }
    rows.add(0, new long[width + 1]);
    rows.get(0)[width] = modulus;
    // Rounding errors build up in a pass, so repeat from the exact rows until nothing moves.
    int passes = 0;
    do {
      orthogonalize();
    } while (++passes <= MAX_PASSES && reduce());
  }

  private void orthogonalize() {
    int rank = rank();
    triangle = new double[rank][rank];
    double[][] units = new double[rank][rows.get(0).length];
    for (int i = 0; i < rank; i++) {
      Interruption.check();
      double[] unit = units[i];
      for (int k = 0; k < unit.length; k++) {
        unit[k] = (double) rows.get(i)[k];
      }
      for (int j = 0; j < i; j++) {
        double along = dot(unit, units[j]);
        triangle[i][j] = along;
        for (int k = 0; k < unit.length; k++) {
          unit[k] -= along * units[j][k];
        }
      }
      triangle[i][i] = Math.sqrt(dot(unit, unit));
      for (int k = 0; k < unit.length; k++) {
        unit[k] /= triangle[i][i];
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** One pass of LLL; says whether it swapped any rows. */
  private boolean reduce() {
    boolean swapped = false;
    for (int k = 1; k < rank(); ) {
      Interruption.check();
      for (int j = k - 1; j >= 0; j--) {
        shorten(k, j);
      }
      double along = triangle[k][k - 1];
      double across = triangle[k][k];
      double before = triangle[k - 1][k - 1];
      if (along * along + across * across < LOVASZ_FACTOR * before * before) {
        swap(k);
        swapped = true;
        k = Math.max(1, k - 1);
      } else {
        k++;
      }
    }
    return swapped;
  }

  private void shorten(int target, int by) {
    double ratio = triangle[target][by] / triangle[by][by];
    if (Math.abs(ratio) > SIZE_FACTOR) {
      long times = Math.round(ratio);
      long[] row = rows.get(target);
      long[] other = rows.get(by);
      for (int k = 0; k < row.length; k++) {
        row[k] = Math.subtractExact(row[k], Math.multiplyExact(times, other[k]));
      }
      for (int k = 0; k <= by; k++) {
        triangle[target][k] -= times * triangle[by][k];
      }
    }
  }

  /** Swaps a row with the one before, and restores the triangle by a Givens rotation. */
  private void swap(int k) {
    Collections.swap(rows, k - 1, k);
    double[] raised = triangle[k];
    triangle[k] = triangle[k - 1];
    triangle[k - 1] = raised;
    double length = Math.sqrt(raised[k - 1] * raised[k - 1] + raised[k] * raised[k]);
    double cos = raised[k - 1] / length;
    double sin = raised[k] / length;
    for (int i = k - 1; i < triangle.length; i++) {
      double[] row = triangle[i];
      double first = row[k - 1];
      row[k - 1] = cos * first + sin * row[k];
      row[k] = cos * row[k] - sin * first;
    }
    raised[k] = 0;
  }

  /**
   * Removes last rows that no vector of at most this squared length can involve: a vector that
   * involves the last row is at least as long as that row's distance from the span of the others.
   */
  void keepShortVectors(long squaredLength) {
    int last = rank() - 1;
    if (last < 0 || last >= triangle.length || Math.pow(triangle[last][last], 2) <= squaredLength) {
      return;
    }
    BigInteger[] minors = gramMinors();
    BigInteger bound = BigInteger.valueOf(squaredLength);
    while (last >= 0 && minors[last + 1].compareTo(minors[last].multiply(bound)) > 0) {
      rows.remove(last--);
    }
  }

  /** The leading principal minors of the Gram matrix, from size 0, by Bareiss's elimination. */
  private BigInteger[] gramMinors() {
    int rank = rank();
    BigInteger[] minors = new BigInteger[rank + 1];
    minors[0] = BigInteger.ONE;
    BigInteger[][] eliminated = new BigInteger[rank][rank];
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j <= i; j++) {
        Interruption.check();
        BigInteger entry = exactDot(rows.get(i), rows.get(j));
        for (int k = 0; k < j; k++) {
          entry =
              entry
                  .multiply(minors[k + 1])
                  .subtract(eliminated[i][k].multiply(eliminated[j][k]))
                  .divide(minors[k]);
        }
        eliminated[i][j] = entry;
      }
      minors[i + 1] = eliminated[i][i];
    }
    return minors;
  }

  private static BigInteger exactDot(long[] a, long[] b) {
    if (LongCoefficients.bits(a) + LongCoefficients.bits(b) + LongCoefficients.bits(a.length)
        < 63) {
      long sum = 0;
      for (int k = 0; k < a.length; k++) {
        sum += a[k] * b[k];
      }
      return BigInteger.valueOf(sum);
    }
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < a.length; k++) {
      sum = sum.add(BigInteger.valueOf(a[k]).multiply(BigInteger.valueOf(b[k])));
    }
    return sum;
  }
}
