package rus.search.internal.plan;

/**
 * What the roots of the trace polynomial must avoid. A derivative of a real-rooted polynomial has a
 * root at an end, or a repeated root, only if the polynomial has; so either prunes at every level.
 *
 * @param openEnds no root is at an end of the interval
 * @param simpleRoots no root is repeated
 */
public record Strictness(boolean openEnds, boolean simpleRoots) {
  public static final Strictness NONE = new Strictness(false, false);

  public boolean any() {
    return openEnds || simpleRoots;
  }
}
