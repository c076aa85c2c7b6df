package rus.search.internal.bounds;

import static rus.search.internal.bounds.SiblingDerivative.clamp;

/**
 * The Rolle bound in doubles. docs/soundness.md has the proof.
 *
 * <p>Scaled to [−2, 2], the derivative at level k is S + u_k with S known. It must be real-rooted,
 * so Laguerre's inequality at any point bounds u_k from outside, sharply near a critical point.
 * Signs that surely alternate at k + 1 increasing points bound it from inside. Neither needs the
 * points to be accurate. A node starts from the points that it shares with its siblings, which
 * dispose of most nodes in O(k) steps, and moves those that matter by Newton's method. All depend
 * on the path alone.
 */
final class FloatRolle {
  /** Beyond this half-degree the rounding errors near the leaves swamp every value. */
  static final int MAX_LEVEL = 40;

  private static final int MOST_NEWTON_STEPS = 12;

  /** A point is good enough to guess from when Newton's step is this part of its bracket. */
  private static final double ROUGH = 0.1;

  /** Bounds on u_k that hold for every solution. They may be NaN. */
  double outerLow;

  double outerHigh;

  /** Every u_k strictly between these gives k simple roots strictly inside the interval. */
  double innerLow;

  double innerHigh;

  /** A bound on the error of a value of S. */
  double error;

  private final double[] u;
  private final double[] sizes;
  private final double valueMargin;
  private final double shapeMargin;
  private final SiblingDerivative[] levels;
  private final Landscape[] landscapes;
  private final double[] typical;
  // For the current path: the levels that have been sampled, and those that have their landscape.
  private int sampled;
  private int surveyed;
  // The node in hand: its linear term, and its points with the value, slope and flatness at each.
  private double linear;
  private double slopeError;
  private boolean moved;
  private final double[] points;
  private final double[] values;
  private final double[] slopes;
  private final double[] flatness;

  FloatRolle(FloatCoefficients coefficients, Tables tables, Margins margins) {
    u = coefficients.values;
    sizes = coefficients.sizes;
    valueMargin = margins.value();
    shapeMargin = margins.shape();
    int n = coefficients.steps.length - 1;
    levels = new SiblingDerivative[n + 1];
    landscapes = new Landscape[n + 1];
    for (int k = 0; k <= n; k++) {
      levels[k] = new SiblingDerivative(k, tables, margins);
      landscapes[k] = new Landscape(k);
    }
    typical = new double[n + 1];
    points = new double[n + 1];
    values = new double[n + 1];
    slopes = new double[n + 1];
    flatness = new double[n + 1];
  }

  /** Says that the path has a new index at level k − 1. */
  void forget(int k) {
    sampled = Math.min(sampled, k);
    surveyed = Math.min(surveyed, k - 1);
  }

  /** Says which u_k the children of the current node lie around. */
  void expect(int k, double middle) {
    typical[k] = middle;
  }

  /** Starts on a node, and sets the outer bounds from the shared points. */
  void screen(int k) {
    if (sampled < k) {
      catchUp(k);
    }
    SiblingDerivative shared = levels[k];
    double size = Math.fma(2 * shared.rate, sizes[k - 1], shared.size);
    error = valueMargin * size;
    slopeError = shapeMargin * size * k;
    linear = shared.rate * u[k - 1];
    moved = false;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int j = k; j >= 0; j -= 2) {
      low = Math.min(low, reach(shared, j, 1));
    }
    for (int j = k - 1; j >= 0; j -= 2) {
      high = Math.max(high, reach(shared, j, -1));
    }
    outerLow = -low - error;
    outerHigh = -high + error;
  }

  /** The furthest that S can go, up or down, in its turn near a shared point. */
  private double reach(SiblingDerivative shared, int j, double sign) {
    double value = Math.fma(linear, shared.points[j], shared.values[j]);
    values[j] = value;
    return Math.fma(sign, slack(shared.slopes[j] + linear, shared.flatness[j]), value);
  }

  /** Laguerre: R·R″ ≤ (k − 1)/k·R′². Leaving out the factor (k − 1)/k covers the rounding here. */
  private double slack(double slope, double flatness) {
    double steepest = Math.abs(slope) + slopeError;
    return steepest * steepest * flatness;
  }

  private void catchUp(int k) {
    for (int level = surveyed + 1; level <= k; level++) {
      if (sampled < level) {
        levels[level].expand(levels, u, sizes);
        levels[level].sample(typical[level - 1], landscapes[level - 1]);
        sampled = level;
      }
      if (level < k) {
        screen(level);
        survey(level);
      }
    }
  }

  /** Gives the node points of its own, which start as the shared ones. */
  private void detach(int k) {
    if (!moved) {
      SiblingDerivative shared = levels[k];
      for (int j = 0; j <= k; j++) {
        points[j] = shared.points[j];
        slopes[j] = shared.slopes[j] + linear;
        flatness[j] = shared.flatness[j];
      }
      moved = true;
    }
  }

  /** Brings every point near its critical point, for the sake of the node's children. */
  void survey(int k) {
    detach(k);
    for (int j = 1; j < k; j++) {
      settle(k, j, 0, ROUGH);
    }
    surveyed = k;
  }

  /** Improves each point whose sign is not yet sure for every u_k from least to most. */
  void refine(int k, double least, double most, double tolerance) {
    detach(k);
    for (int j = 1; j < k; j++) {
      if (levels[k].isMaximum(j) ? !(values[j] + least > error) : !(values[j] + most < -error)) {
        settle(k, j, 1, tolerance);
      }
    }
  }

  /** Sets the inner bounds from the node's points. */
  void certify(int k) {
    double[] at = moved ? points : levels[k].points;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int j = k; j >= 0; j -= 2) {
      low = Math.min(low, values[j]);
    }
    for (int j = k - 1; j >= 0; j -= 2) {
      high = Math.max(high, values[j]);
    }
    boolean increasing = true;
    for (int j = 0; j < k; j++) {
      increasing &= at[j] < at[j + 1];
    }
    innerLow = increasing ? -low + error : Double.NaN;
    innerHigh = increasing ? -high - error : Double.NaN;
  }

  /** The ends and approximate critical points of the node in hand, as sharp as doubles get. */
  double[] hints(int k) {
    detach(k);
    return points;
  }

  /** Newton's method for the j-th critical point, applying Laguerre's bound at each stop. */
  private void settle(int k, int j, int leastSteps, double tolerance) {
    SiblingDerivative shared = levels[k];
    double from = landscapes[k - 1].positions[j - 1];
    double to = landscapes[k - 1].positions[j];
    double sign = shared.isMaximum(j) ? -1 : 1;
    double enough = tolerance * (to - from);
    double low = from;
    double high = to;
    double move = sign * slopes[j] * flatness[j];
    for (int steps = 0;
        steps < leastSteps || (!(Math.abs(move) <= enough) && steps < MOST_NEWTON_STEPS);
        steps++) {
      double y = points[j];
      if (sign * slopes[j] > 0) {
        high = y < high ? y : high;
      } else {
        low = y > low ? y : low;
      }
      evaluate(
          shared,
          j,
          clamp(y - move >= low && y - move <= high ? y - move : (low + high) / 2, -2, 2));
      move = sign * slopes[j] * flatness[j];
    }
    boolean settled = Math.abs(move) <= enough;
    Landscape landscape = landscapes[k];
    landscape.positions[j] = settled ? clamp(points[j] - move, from, to) : points[j];
    landscape.heights[j] = settled ? values[j] - slopes[j] * move / 2 : values[j];
    landscape.flatness[j] = settled ? flatness[j] : 0;
  }

  private void evaluate(SiblingDerivative shared, int j, double y) {
    points[j] = y;
    flatness[j] = shared.flatness(j, shared.evaluate(y, values, slopes, j));
    values[j] = Math.fma(linear, y, values[j]);
    slopes[j] += linear;
    double slack = error + slack(slopes[j], flatness[j]);
    if (shared.isMaximum(j)) {
      outerLow = Math.max(outerLow, -values[j] - slack);
    } else {
      outerHigh = Math.min(outerHigh, -values[j] + slack);
    }
  }
}
