package rus.search.internal.bounds;

/**
 * The relative error that each floating-point bound allows for. docs/soundness.md shows that {@link
 * #proved} is enough for all of them; they are separate so that a test can take each away in turn.
 *
 * @param moments for the error in the moments
 * @param pairs for the same in pairs of doubles, to be multiplied by (k + 8)² at level k
 * @param predictor for the rounding in Levinson's recursion
 * @param value for the value of a derivative at a point
 * @param shape for its slope and curvature there
 * @param index for the step from a bound on a coefficient to one on its index, at a level that no
 *     earlier one shifts
 */
record Margins(
    double moments, double pairs, double predictor, double value, double shape, double index) {
  static Margins proved(int lastLevel) {
    double epsilon = (8.0 * lastLevel + 32) * 0x1p-53;
    return new Margins(epsilon, 0x1p-105, epsilon, epsilon, epsilon, 0x1p-49);
  }
}
