package rus.search.internal.bounds;

import java.math.BigInteger;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Span;
import rus.search.internal.plan.Tree;

/** The moment and Rolle bounds in integer arithmetic alone. */
final class WideBounder implements Bounder {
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
    range.set(children(level));
  }

  Span children(int level) {
    Span allowed = moments.bound(level);
    int n = tree.lastLevel();
    if (allowed.count().compareTo(BigInteger.valueOf(RollePolicy.mostLeftToMoments(level, n)))
        > 0) {
      return rolle.bound(level, null).within(allowed);
    }
    if (n <= RollePolicy.REACH) {
      return test.trim(level, allowed, Span.EMPTY);
    }
    return level < n ? allowed : test.trim(level, allowed.trim(moments::allowsMirror), Span.EMPTY);
  }

  /** The Rolle bound alone, which guesses at the critical points make cheap. */
  Span byRolle(int level, double[] hints) {
    return rolle.bound(level, hints);
  }

  @Override
  public void revisit(int level, Range scratch) {}
}
