package rus.search.internal.bounds;

/**
 * The Rolle bound in doubles, in O(k²) steps a node. docs/soundness.md has the proof.
 *
 * <p>Scaled to [−2, 2], the derivative at level k is S + u_k with S known. It must be real-rooted,
 * so Laguerre's inequality at any point bounds u_k from outside, sharply near a critical point.
 * Signs that surely alternate at k + 1 increasing points bound it from inside. Neither needs the
 * points to be accurate; they are guessed from the parent's, and depend on the path alone.
 */
final class FloatRolle {
  /** Beyond this half-degree the sizes swamp every value, and the tables would overflow. */
  static final int MAX_LEVEL = 200;

  private static final int MOST_NEWTON_STEPS = 12;

  /** A point is good enough for a first pass when Newton's step is this part of its bracket. */
  private static final double ROUGH = 0.08;

  /** Guesses stay this part of a bracket away from its ends, where the curvature may vanish. */
  private static final double CLEARANCE = 0x1p-11;

  /** Bounds that hold for every solution; the pass stops once they cross. They may be NaN. */
  double outerLow;

  double outerHigh;

  /** Every u_k strictly between these gives k simple roots strictly inside the interval. */
  double innerLow;

  double innerHigh;

  /** A bound on the error of a value of S. */
  double error;

  private final int n;
  private final double[] u;
  private final double[] sizes;
  private final double valueMargin;
  private final double shapeMargin;
  private final double[][] binomials;
  private final double[][] dickson;
  private final double[] trace;
  private final double[] traceSizes;
  private final double[] shifts;
  private final double[] shiftSizes;
  private final double[] polynomial;
  private final double[] samples;
  private final double[] sampleValues;
  private double slopeError;
  private double curvatureError;
  // For each level: the ends and critical points of S, its values there, and −2/S″ at the latter.
  private final double[][] positions;
  private final double[][] heights;
  private final double[][] spreads;
  // The levels up to this one have their points for the current path.
  private int ready;

  FloatRolle(FloatCoefficients coefficients, Tables tables, Margins margins) {
    u = coefficients.values;
    sizes = coefficients.sizes;
    valueMargin = margins.value();
    shapeMargin = margins.shape();
    n = coefficients.steps.length - 1;
    binomials = new double[n + 1][];
    dickson = new double[n + 1][];
    positions = new double[n + 1][];
    heights = new double[n + 1][];
    spreads = new double[n + 1][];
    for (int k = 0; k <= n; k++) {
      binomials[k] = new double[k + 1];
      dickson[k] = new double[k / 2 + 1];
      for (int i = 0; i <= k; i++) {
        binomials[k][i] = tables.derivative(k, i).doubleValue();
      }
      for (int i = 1; 2 * i <= k; i++) {
        dickson[k][i] = tables.dickson(k, i).doubleValue();
      }
      positions[k] = new double[k + 1];
      positions[k][0] = -2;
      positions[k][k] = 2;
      heights[k] = new double[k + 1];
      spreads[k] = new double[k + 1];
    }
    trace = new double[n + 1];
    traceSizes = new double[n + 1];
    shifts = new double[n + 1];
    shiftSizes = new double[n + 1];
    polynomial = new double[n + 1];
    samples = new double[n + 1];
    sampleValues = new double[n + 1];
  }

  /** Says that the path has a new index at level k − 1. */
  void forget(int k) {
    ready = Math.min(ready, k - 1);
  }

  /** Bounds u_k from outside at the two ends, in O(k) steps if the parent has its points. */
  void boundAtEnds(int k) {
    while (ready < k - 1) {
      int level = ready + 1;
      expand(level);
      boundInside(level, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    expand(k);
  }

  private void expand(int k) {
    trace[k - 1] = u[k - 1] + shifts[k - 1];
    traceSizes[k - 1] = sizes[k - 1] + shiftSizes[k - 1];
    double[] weights = dickson[k];
    double shift = 0;
    double shiftSize = 0;
    for (int i = 1; i < weights.length; i++) {
      shift = Math.fma(weights[i], u[k - 2 * i], shift);
      shiftSize = Math.fma(Math.abs(weights[i]), sizes[k - 2 * i], shiftSize);
    }
    shifts[k] = shift;
    shiftSizes[k] = shiftSize;
    double[] row = binomials[k];
    double size = 0;
    double left = 0;
    double right = 0;
    for (int i = 0; i < k; i++) {
      double coefficient = row[i] * trace[i];
      polynomial[i] = coefficient;
      size = Math.fma(size, 2, row[i] * traceSizes[i]);
      left = Math.fma(left, -2, coefficient);
      right = Math.fma(right, 2, coefficient);
    }
    polynomial[k] = shift;
    size = Math.fma(size, 2, shiftSize);
    left = Math.fma(left, -2, shift);
    right = Math.fma(right, 2, shift);
    error = valueMargin * size;
    slopeError = shapeMargin * size * k;
    curvatureError = slopeError * k;
    heights[k][0] = left;
    heights[k][k] = right;
    outerLow = -right - error;
    outerHigh = Double.POSITIVE_INFINITY;
    limit(k % 2 == 0, -left, error);
  }

  private void limit(boolean fromBelow, double centre, double slack) {
    if (fromBelow) {
      outerLow = centre - slack > outerLow ? centre - slack : outerLow;
    } else {
      outerHigh = centre + slack < outerHigh ? centre + slack : outerHigh;
    }
  }

  /**
   * Narrows the outer bounds at the critical points, after {@link #boundAtEnds}.
   *
   * @return false if it gave up because the bounds exclude everything from least to most, roughly
   */
  boolean boundInside(int k, double least, double most) {
    guess(k);
    double[] brackets = positions[k - 1];
    for (int j = 1; j < k; j++) {
      settle(k, j, samples[j], brackets[j - 1], brackets[j], ROUGH);
      if (outerLow > most || outerHigh < least) {
        return false;
      }
    }
    ready = k;
    return true;
  }

  /** Improves each point whose sign is not yet sure for every u_k from least to most. */
  void refine(int k, double least, double most, double tolerance) {
    double[] brackets = positions[k - 1];
    for (int j = 1; j < k; j++) {
      boolean maximum = (k - j) % 2 == 0;
      if (maximum ? sampleValues[j] + least <= error : sampleValues[j] + most >= -error) {
        settle(k, j, positions[k][j], brackets[j - 1], brackets[j], tolerance);
      }
    }
  }

  /** Sets the inner bounds from the points that were last evaluated. */
  void certify(int k) {
    double low = -heights[k][k];
    double high = Double.POSITIVE_INFINITY;
    samples[0] = -2;
    samples[k] = 2;
    sampleValues[0] = heights[k][0];
    boolean valid = error < Double.POSITIVE_INFINITY;
    for (int j = k - 1; j >= 0; j--) {
      valid &= samples[j] < samples[j + 1];
      double bound = -sampleValues[j];
      if ((k - j) % 2 == 0) {
        low = bound > low ? bound : low;
      } else {
        high = bound < high ? bound : high;
      }
    }
    innerLow = valid ? low + error : Double.NaN;
    innerHigh = valid ? high - error : Double.NaN;
  }

  /** The ends and the approximate critical points at a level that is ready. */
  double[] points(int k) {
    return positions[k];
  }

  /** Guesses the critical points, which are the roots of the parent's S + u. */
  private void guess(int k) {
    if (k == 1) {
      return;
    }
    // The sum of the k − 1 roots and of their squares, from the top coefficients of S′.
    double scale = 1 / (k * polynomial[0]);
    double sum = -(k - 1) * polynomial[1] * scale;
    double[] at = positions[k - 1];
    if (k == 2) {
      samples[1] = clamp(sum, -2, 2);
      return;
    }
    double squares = sum * sum - 2 * (k - 2) * polynomial[2] * scale;
    double[] height = heights[k - 1];
    double[] spread = spreads[k - 1];
    double constant = u[k - 1];
    // Near a critical point of the parent, a root is at the distance that its parabola gives.
    double before = Math.sqrt(Math.abs((height[1] + constant) * spread[1]));
    for (int j = 2; j < k - 1; j++) {
      double after = Math.sqrt(Math.abs((height[j] + constant) * spread[j]));
      double length = at[j] - at[j - 1];
      double root = at[j - 1] + length * clamp(before / (before + after), CLEARANCE, 1 - CLEARANCE);
      samples[j] = root;
      sum -= root;
      squares -= root * root;
      before = after;
    }
    double gap = Math.sqrt(Math.abs(2 * squares - sum * sum));
    samples[1] = clamp((sum - gap) / 2, -2, at[1] - CLEARANCE * (at[1] + 2));
    samples[k - 1] = clamp((sum + gap) / 2, at[k - 2] + CLEARANCE * (2 - at[k - 2]), 2);
  }

  /** The nearest number from low to high; low for NaN. */
  private static double clamp(double value, double low, double high) {
    return value > high ? high : value >= low ? value : low;
  }

  /** Newton's method for the j-th critical point, applying Laguerre's bound at each stop. */
  private void settle(int k, int j, double start, double from, double to, double tolerance) {
    double[] polynomial = this.polynomial;
    // Multiplying by the sign makes every critical point a minimum.
    boolean maximum = (k - j) % 2 == 0;
    double sign = maximum ? -1 : 1;
    double enough = tolerance * (to - from);
    double low = from;
    double high = to;
    double y = clamp(start, -2, 2);
    for (int steps = 1; ; steps++) {
      double value = polynomial[0];
      double slope = 0;
      double half = 0;
      for (int i = 1; i <= k; i++) {
        half = Math.fma(half, y, slope);
        slope = Math.fma(slope, y, value);
        value = Math.fma(value, y, polynomial[i]);
      }
      double curvature = 2 * sign * half - curvatureError;
      double move = Double.NaN;
      double spread = 0;
      if (curvature > 0) {
        // Laguerre: R·R″ ≤ (k − 1)/k·R′². The missing factor (k − 1)/k covers the rounding here.
        double inverse = 1 / curvature;
        double steepest = Math.abs(slope) + slopeError;
        limit(maximum, -value, error + steepest * steepest * inverse);
        move = sign * slope * inverse;
        spread = 2 * inverse;
      }
      if (Math.abs(move) <= enough || steps == MOST_NEWTON_STEPS || !(high > low)) {
        samples[j] = y;
        sampleValues[j] = value;
        boolean settled = Math.abs(move) <= enough;
        positions[k][j] = settled ? clamp(y - move, from, to) : y;
        heights[k][j] = settled ? value - slope * move / 2 : value;
        spreads[k][j] = spread;
        return;
      }
      if (sign * slope > 0) {
        high = y;
      } else {
        low = y;
      }
      y = clamp(y - move > low && y - move < high ? y - move : (low + high) / 2, -2, 2);
    }
  }
}
