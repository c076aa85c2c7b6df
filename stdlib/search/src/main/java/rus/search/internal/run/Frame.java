package rus.search.internal.run;

import rus.search.internal.bounds.Range;

/** One level of a walker's stack: the children of a node, and whose turn it is. */
final class Frame {
  final Range children = new Range();

  /** The turns from this one to just before {@link #end} are still to come. */
  long turn;

  long end;

  /** Whether every index at an odd level above is 0, in a branch that is walked by half. */
  boolean selfMirrored;

  /** Whether the children with negative indices were left to their mirror images. */
  boolean halved;

  // What the branch and the bounder do at this level.
  boolean narrows;
  boolean tests;
  boolean screens;

  private final double steepness;

  /** The middle children outweigh the others the more, the more levels lie below them. */
  Frame(int level, int lastLevel) {
    steepness = level == 0 ? 1 : Math.min(16, 1 + 1.1 * (lastLevel - level) / Math.sqrt(level));
  }

  /**
   * A guess at the part of the node's subtree that lies under some turns. Children near the middle
   * of a range have far larger subtrees than those near its ends.
   */
  double share(long from, long to, Order order) {
    return before(to, order) - before(from, order);
  }

  private double before(long turn, Order order) {
    double part = Math.min(1, (double) turn / (double) children.count());
    return halved || order == Order.INSIDE_OUT ? 2 * bell((1 + part) / 2) - 1 : bell(part);
  }

  private double bell(double part) {
    double low = Math.pow(part, steepness);
    return low / (low + Math.pow(1 - part, steepness));
  }
}
