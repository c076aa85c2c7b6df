package rus.search.internal.bounds;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Tree;

/**
 * The exact derivatives of the trace polynomial Q = b_0 y^n + ... + b_n along a path.
 *
 * <p>The derivative at level k is R_k = Q^(n−k)/(n−k)! = Σ C(n−i, k−i) b_i y^(k−i). Its constant
 * term b_k is a_k plus an integer combination of the earlier coefficients.
 */
public final class Derivatives {
  private final Tree tree;
  private final Path path;
  private final Tables tables;
  private final BigInteger[] powers;
  private final BigInteger[] coefficients;
  private final BigInteger[] trace;
  private final long[] stamps;
  private final @Nullable BigInteger[][] weights;

  public Derivatives(Tree tree, Path path) {
    this.tree = tree;
    this.path = path;
    int n = tree.lastLevel();
    tables = new Tables(n);
    powers = new BigInteger[n / 2 + 1];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = i == 0 ? ONE : powers[i - 1].multiply(tree.q());
    }
    coefficients = new BigInteger[n + 1];
    trace = new BigInteger[n + 1];
    stamps = new long[n + 1];
    weights = new BigInteger[n + 1][n / 2 + 1];
  }

  /** The descending coefficients of R_k when the index at level k is 0. */
  public BigInteger[] atIndexZero(int k) {
    refresh(k - 1);
    BigInteger[] derivative = new BigInteger[k + 1];
    for (int i = 0; i < k; i++) {
      derivative[i] = tables.derivative(k, i).multiply(trace[i]);
    }
    derivative[k] = tree.base(k, path).add(shift(k));
    return derivative;
  }

  /** The descending coefficients of R_k for the path's index at level k. */
  public BigInteger[] at(int k) {
    return withIndex(atIndexZero(k), tree.step(k), path.index(k));
  }

  /** A copy of a derivative {@link #atIndexZero}, moved to another index. */
  public static BigInteger[] withIndex(BigInteger[] atZero, BigInteger step, BigInteger index) {
    BigInteger[] moved = Arrays.copyOf(atZero, atZero.length);
    moved[moved.length - 1] = moved[moved.length - 1].add(step.multiply(index));
    return moved;
  }

  /** The polynomial with these descending coefficients. */
  public static Polynomial asPolynomial(BigInteger[] descending) {
    BigInteger[] ascending = new BigInteger[descending.length];
    Arrays.setAll(ascending, power -> descending[descending.length - 1 - power]);
    return Polynomial.ofIntegers(ascending);
  }

  private void refresh(int level) {
    for (int k = 0; k <= level; k++) {
      if (stamps[k] != path.stamp(k)) {
        coefficients[k] = tree.coefficient(k, path);
        trace[k] = coefficients[k].add(shift(k));
        stamps[k] = path.stamp(k);
      }
    }
  }

  /** b_k − a_k. */
  private BigInteger shift(int k) {
    BigInteger shift = BigInteger.ZERO;
    for (int i = 1; 2 * i <= k; i++) {
      shift = shift.add(weight(k, i).multiply(coefficients[k - 2 * i]));
    }
    return shift;
  }

  /** The weight of a_(k−2i) in b_k. */
  BigInteger weight(int k, int i) {
    BigInteger weight = weights[k][i];
    if (weight == null) {
      weight = tables.dickson(k, i).multiply(powers[i]);
      weights[k][i] = weight;
    }
    return weight;
  }

  Tables tables() {
    return tables;
  }

  /** The derivative of a polynomial, both by their descending coefficients. */
  public static BigInteger[] of(BigInteger[] polynomial) {
    int degree = polynomial.length - 1;
    BigInteger[] derivative = new BigInteger[degree];
    for (int i = 0; i < degree; i++) {
      derivative[i] = polynomial[i].multiply(BigInteger.valueOf(degree - i));
    }
    return derivative;
  }
}
