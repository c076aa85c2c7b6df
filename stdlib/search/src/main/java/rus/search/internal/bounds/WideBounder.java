package rus.search.internal.bounds;

import java.math.BigInteger;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Span;
import rus.search.internal.plan.Tree;

/** The moment and Rolle bounds in integer arithmetic alone. */
final class WideBounder implements Bounder {
  /** Up to this many indices are tested one by one rather than bounded from the critical points. */
  private static final int FEW = 4;

  /** Above this level a Sturm sequence costs more than visiting a few children. */
  static final int CHEAP_LEVEL = 12;

  private final Tree tree;
  private final ExactTest test;
  private final WideMoments moments;
  private final WideRolle rolle;

  WideBounder(Tree tree, Path path, Derivatives derivatives, ExactTest test, Meter meter) {
    this.tree = tree;
    this.test = test;
    moments = new WideMoments(tree, path, meter);
    rolle = new WideRolle(tree, derivatives, test, meter);
  }

  @Override
  public void bound(int level, Range range) {
    Span allowed = moments.bound(level);
    if (allowed.count().compareTo(BigInteger.valueOf(FEW)) > 0) {
      allowed = rolle.bound(level, null).within(allowed);
    } else if (level <= CHEAP_LEVEL) {
      allowed = test.trim(level, allowed, Span.EMPTY);
    } else if (level == tree.lastLevel()) {
      while (!allowed.isEmpty() && !moments.allowsMirror(allowed.first())) {
        allowed = allowed.atLeast(allowed.first().add(BigInteger.ONE));
      }
      while (allowed.count().compareTo(BigInteger.ONE) > 0
          && !moments.allowsMirror(allowed.last())) {
        allowed = allowed.atMost(allowed.last().subtract(BigInteger.ONE));
      }
      allowed = test.trim(level, allowed, Span.EMPTY);
    }
    range.set(allowed);
  }

  /**
   * Like {@link #bound}, given guesses at the critical points, which make the Rolle bound cheap.
   */
  void bound(int level, double[] hints, Range range) {
    range.set(rolle.bound(level, hints));
  }

  @Override
  public void revisit(int level, Range scratch) {}
}
