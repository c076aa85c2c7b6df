package rus.search.internal.bounds;

/**
 * Chooses the nodes at which the Rolle bound repays its cost. Any choice is sound. This one depends
 * on the node alone, so a search visits the same nodes on any number of threads.
 */
final class RollePolicy {
  /** A child keeps about this part of its parent's energy. */
  private static final double DECAY = 0.67;

  /**
   * More levels than this above the leaves, the Rolle bound adds next to nothing to the moments.
   */
  static final int REACH = 12;

  private RollePolicy() {}

  /** Up to this many children are cheaper to try than to bound by Rolle's theorem in integers. */
  static int mostLeftToMoments(int level, int lastLevel) {
    return isFarFromLeaves(level, lastLevel) ? 1024 : lastLevel > REACH ? 4 * level : 4;
  }

  static boolean isFarFromLeaves(int level, int lastLevel) {
    return lastLevel - level >= REACH;
  }

  /** For each level, the energy above which the moments alone would leave too large a subtree. */
  static double[] thresholds(double[] steps) {
    int n = steps.length - 1;
    double[] thresholds = new double[n + 1];
    // Measured: the Rolle bound costs more, and adds less to the moments, as the degree grows.
    double cost = Math.pow(n / 7.0, 3);
    for (int k = 1; k <= n; k++) {
      double energy = 2.0 * n;
      while (!isFarFromLeaves(k, n) && energy > 0x1p-20 && descendants(steps, k, energy) > cost) {
        energy /= 1.1;
      }
      thresholds[k] =
          energy == 2.0 * n
              ? Double.POSITIVE_INFINITY
              : energy > 0x1p-20 ? energy : Double.NEGATIVE_INFINITY;
    }
    return thresholds;
  }

  /** The expected number of nodes below one whose next moment ranges over ±energy. */
  private static double descendants(double[] steps, int level, double energy) {
    double total = 0;
    double nodes = 1;
    double reach = energy;
    for (int k = level; k < steps.length; k++) {
      nodes *= steps[k] == 0 ? 1 : 2 * reach / (k * steps[k]);
      reach *= steps[k] == 0 ? 1 : DECAY;
      total += nodes;
    }
    return total;
  }
}
