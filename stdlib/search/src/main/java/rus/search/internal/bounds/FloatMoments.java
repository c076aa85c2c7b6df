package rus.search.internal.bounds;

/**
 * The moment bound in doubles, in O(k) steps a node. docs/soundness.md has the proof.
 *
 * <p>The power sums t_j of roots on the unit circle form a positive semidefinite Toeplitz matrix.
 * Levinson's recursion turns that into t_k ∈ centre ± energy, and Newton's identity turns t_k into
 * u_k. The margin covers two things: the error of the t_j, which is the rounding in Newton's
 * identities times the series 1/Σu_i z^i, and how far the computed predictor is from solving its
 * equations.
 */
final class FloatMoments {
  private final double[] u;
  private final double[] sizes;
  private final double momentMargin;
  private final double predictorMargin;
  private final double[] reciprocal;
  final double[] moments;
  final Node[] nodes;

  /** What is known once level k is chosen. */
  static final class Node {
    final double[] predictor;
    double energy;
    // The Toeplitz matrix of the computed moments maps the predictor to (energy, 0, ..., 0), to
    // within this in every entry.
    double residual;
    // Bounds on the sums of the sizes of the predictor, the u_i and the reciprocal series so far,
    // and on the size of every moment so far.
    double predictorNorm = 1;
    double coefficientNorm = 1;
    double reciprocalNorm = 1;
    double largestMoment;
    // The parts of the next moment, its centre and the next term of the reciprocal that are known.
    double newton;
    double centre;
    double convolution;
    double margin;
    final double inverseLevel;

    Node(int level) {
      predictor = new double[level + 2];
      predictor[0] = 1;
      inverseLevel = 1.0 / (level + 1);
    }
  }

  FloatMoments(FloatCoefficients coefficients, Margins margins) {
    u = coefficients.values;
    sizes = coefficients.sizes;
    momentMargin = margins.moments();
    predictorMargin = margins.predictor();
    int rootCount = u.length - 1;
    moments = new double[rootCount + 1];
    reciprocal = new double[rootCount + 1];
    nodes = new Node[rootCount + 1];
    for (int k = 0; k <= rootCount; k++) {
      nodes[k] = new Node(k);
    }
    moments[0] = rootCount;
    reciprocal[0] = 1;
    nodes[0].energy = rootCount;
    nodes[0].largestMoment = rootCount;
    setMargin(nodes[0]);
  }

  /** Takes in u_k, for k ≥ 1. */
  void absorb(int k) {
    double[] u = this.u;
    double[] t = moments;
    double[] h = reciprocal;
    Node parent = nodes[k - 1];
    Node node = nodes[k];
    double moment = -k * u[k] - parent.newton;
    t[k] = moment;
    h[k] = -u[k] - parent.convolution;
    double miss = moment - parent.centre;
    double energy = parent.energy;
    double reflection = energy > parent.residual ? -miss / energy : 0;
    reflection = reflection > 1 ? 1 : reflection < -1 ? -1 : reflection;

    double[] old = parent.predictor;
    double[] predictor = node.predictor;
    double newton = 0;
    double convolution = 0;
    double centre = 0;
    double norm = 1;
    for (int i = 1; i <= k; i++) {
      double entry = Math.fma(reflection, old[k - i], old[i]);
      predictor[i] = entry;
      norm += Math.abs(entry);
      centre = Math.fma(entry, t[k + 1 - i], centre);
      newton = Math.fma(u[i], t[k + 1 - i], newton);
      convolution = Math.fma(u[i], h[k + 1 - i], convolution);
    }
    node.newton = newton;
    node.convolution = convolution;
    node.centre = -centre;
    node.energy = Math.fma(reflection, miss, energy);

    double growth = 1 + Math.abs(reflection);
    node.predictorNorm = norm;
    node.coefficientNorm = parent.coefficientNorm + sizes[k];
    node.reciprocalNorm = parent.reciprocalNorm + Math.abs(h[k]);
    node.largestMoment =
        Math.abs(moment) <= parent.largestMoment ? parent.largestMoment : Math.abs(moment);
    node.residual =
        parent.residual * growth
            + Math.abs(Math.fma(reflection, energy, miss))
            + 2 * predictorMargin * parent.predictorNorm * growth * node.largestMoment;
    setMargin(node);
  }

  private void setMargin(Node node) {
    double drift = momentMargin * node.coefficientNorm * node.reciprocalNorm;
    double momentError = 2 * drift * node.largestMoment;
    double norm = node.predictorNorm;
    // A NaN anywhere reaches the drift or the residual, and the bound then says nothing.
    node.margin =
        drift <= 0.25
            ? 3 * norm * (node.residual + 2 * norm * momentError)
            : Double.POSITIVE_INFINITY;
  }

  /** A lower bound on u_k in any solution, once level k − 1 is absorbed; it may be NaN. */
  double low(int k) {
    Node node = nodes[k - 1];
    return -(node.newton + node.centre + (node.energy + node.margin)) * node.inverseLevel;
  }

  double high(int k) {
    Node node = nodes[k - 1];
    return -(node.newton + node.centre - (node.energy + node.margin)) * node.inverseLevel;
  }

  /** Half the width of the range of t_k, without the margin. */
  double energy(int k) {
    return nodes[k - 1].energy;
  }

  /** How much wider than the exact bounds those on u_k may be. */
  double margin(int k) {
    return nodes[k - 1].margin * nodes[k - 1].inverseLevel;
  }
}
