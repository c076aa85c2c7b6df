package rus.search.internal.bounds;

/**
 * One thread's way to find the children of the nodes of one tree, along one path.
 *
 * <p>Calls come in depth-first order: before a call for a level above 1, there was one for the
 * level before it, with the path as it still stands up to there.
 */
public interface Bounder {
  /**
   * Sets the range to the indices at a level, from 1 up, that may follow the path's earlier ones.
   * It must hold every index that leads to a solution and, at the last level, no other index unless
   * the bounder {@link #screens} there. Where the tree's step is 0 it holds at most the index 0.
   */
  void bound(int level, Range range);

  /** Passes through a level whose children are known, on the way down to a piece of work. */
  default void revisit(int level, Range scratch) {
    bound(level, scratch);
  }

  /** Whether each index of the level must still pass {@link #accepts}. */
  default boolean screens(int level) {
    return false;
  }

  /** Whether the node that the path has just chosen at a screened level may stay. */
  default boolean accepts(int level) {
    return true;
  }
}
