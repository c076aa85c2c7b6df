package rus.search.internal.bounds;

/**
 * Roughly where a node's derivative turns. It guides the next level's guesses and proves nothing.
 */
final class Landscape {
  /** The two ends, and the critical points between them. */
  final double[] positions;

  /** The values at the critical points, without the constant u_k. */
  final double[] heights;

  /** One over the size of the curvature there. */
  final double[] flatness;

  Landscape(int degree) {
    positions = new double[degree + 1];
    positions[0] = -2;
    positions[degree] = 2;
    heights = new double[degree + 1];
    flatness = new double[degree + 1];
  }

  /** Up to a common factor, how far from the j-th critical point its parabola meets the axis. */
  double distanceToRoot(int j, double constant) {
    return Math.sqrt(Math.abs((heights[j] + constant) * flatness[j]));
  }
}
