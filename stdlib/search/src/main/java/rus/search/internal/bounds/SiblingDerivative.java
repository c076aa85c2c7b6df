package rus.search.internal.bounds;

/**
 * What the children of one node share of the derivative at the next level, k. Scaled to [−2, 2], a
 * child's derivative is T(y) + rate·u_(k−1)·y + u_k with the same T, so one evaluation of T at k +
 * 1 points gives each child its values there in O(k) steps.
 */
final class SiblingDerivative {
  /** Guesses stay this part of a bracket away from its ends, where the curvature may vanish. */
  private static final double CLEARANCE = 0x1p-11;

  final int degree;
  final double rate;

  /** The descending coefficients of T. */
  final double[] polynomial;

  /** The ends, and between them guesses at the critical points of a typical child. */
  final double[] points;

  final double[] values;
  final double[] slopes;

  /**
   * At least 1/|T″| where T″ surely has the expected sign, 0 at the ends, and otherwise infinite.
   */
  final double[] flatness;

  /** The value at 2 of T with every term of every coefficient taken as positive. */
  double size;

  double curvatureError;

  /** The constant term of T, which is b_k − u_k, and the total size of its terms. */
  double shift;

  double shiftSize;

  private final double[] binomials;
  private final double[] dickson;
  private final double shapeMargin;

  SiblingDerivative(int k, Tables tables, Margins margins) {
    degree = k;
    shapeMargin = margins.shape();
    binomials = new double[k + 1];
    dickson = new double[k / 2 + 1];
    for (int i = 0; i <= k; i++) {
      binomials[i] = tables.derivative(k, i).doubleValue();
    }
    for (int i = 1; 2 * i <= k; i++) {
      dickson[i] = tables.dickson(k, i).doubleValue();
    }
    rate = k == 0 ? 0 : binomials[k - 1];
    polynomial = new double[k + 1];
    points = new double[k + 1];
    points[0] = -2;
    points[k] = 2;
    values = new double[k + 1];
    slopes = new double[k + 1];
    flatness = new double[k + 1];
  }

  /** Computes T from u_0..u_(k−2) and the shifts of the earlier levels. */
  void expand(SiblingDerivative[] levels, double[] u, double[] sizes) {
    int k = degree;
    shift = 0;
    shiftSize = 0;
    for (int i = 1; i < dickson.length; i++) {
      shift = Math.fma(dickson[i], u[k - 2 * i], shift);
      shiftSize = Math.fma(Math.abs(dickson[i]), sizes[k - 2 * i], shiftSize);
    }
    double total = 0;
    double left = 0;
    double right = 0;
    for (int i = 0; i <= k; i++) {
      boolean shared = i < k - 1;
      double coefficient = binomials[i] * (levels[i].shift + (shared ? u[i] : 0));
      polynomial[i] = coefficient;
      total = Math.fma(total, 2, binomials[i] * (levels[i].shiftSize + (shared ? sizes[i] : 0)));
      left = Math.fma(left, -2, coefficient);
      right = Math.fma(right, 2, coefficient);
    }
    size = total;
    curvatureError = shapeMargin * total * k * k;
    values[0] = left;
    values[k] = right;
  }

  /** Guesses the critical points of the child with this u_(k−1), and evaluates T there. */
  void sample(double typical, Landscape parent) {
    int k = degree;
    if (k > 1) {
      guess(typical, parent);
    }
    for (int j = 1; j < k; j++) {
      flatness[j] = flatness(j, evaluate(points[j], values, slopes, j));
    }
  }

  /** Puts T(y) and T′(y) at a place in two arrays, and returns T″(y)/2. */
  double evaluate(double y, double[] valuesOut, double[] slopesOut, int place) {
    double[] polynomial = this.polynomial;
    double value = polynomial[0];
    double slope = 0;
    double half = 0;
    for (int i = 1; i < polynomial.length; i++) {
      half = Math.fma(half, y, slope);
      slope = Math.fma(slope, y, value);
      value = Math.fma(value, y, polynomial[i]);
    }
    valuesOut[place] = value;
    slopesOut[place] = slope;
    return half;
  }

  /** Whether a solution must be ≥ 0 at the j-th point, rather than ≤ 0. */
  boolean isMaximum(int j) {
    return ((degree - j) & 1) == 0;
  }

  /** The flatness at a point that stands for the j-th, from the computed T″/2. */
  double flatness(int j, double halfCurvature) {
    double curvature = (isMaximum(j) ? -2 : 2) * halfCurvature - curvatureError;
    return curvature > 0 ? 1 / curvature : Double.POSITIVE_INFINITY;
  }

  /** The critical points are the roots of the parent's derivative. */
  private void guess(double typical, Landscape parent) {
    int k = degree;
    // The sum of the k − 1 roots and of their squares, from the top coefficients.
    double linear = polynomial[k - 1] + rate * typical;
    double scale = 1 / (k * polynomial[0]);
    double sum = -(k - 1) * (k == 2 ? linear : polynomial[1]) * scale;
    if (k == 2) {
      points[1] = clamp(sum, -2, 2);
      return;
    }
    double squares = sum * sum - 2 * (k - 2) * (k == 3 ? linear : polynomial[2]) * scale;
    double[] at = parent.positions;
    // Near a critical point of the parent, a root is at the distance that its parabola gives.
    double before = parent.distanceToRoot(1, typical);
    for (int j = 2; j < k - 1; j++) {
      double after = parent.distanceToRoot(j, typical);
      double part = clamp(before / (before + after), CLEARANCE, 1 - CLEARANCE);
      double root = clamp(at[j - 1] + (at[j] - at[j - 1]) * part, -2, 2);
      points[j] = root;
      sum -= root;
      squares -= root * root;
      before = after;
    }
    double gap = Math.sqrt(Math.abs(2 * squares - sum * sum));
    points[1] = clamp(Math.min((sum - gap) / 2, at[1] - CLEARANCE * (at[1] + 2)), -2, 2);
    points[k - 1] =
        clamp(Math.max((sum + gap) / 2, at[k - 2] + CLEARANCE * (2 - at[k - 2])), -2, 2);
  }

  /** The nearest number from low to high; low for NaN. */
  static double clamp(double value, double low, double high) {
    return value > high ? high : value >= low ? value : low;
  }
}
