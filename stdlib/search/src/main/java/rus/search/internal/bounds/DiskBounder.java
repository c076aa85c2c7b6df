package rus.search.internal.bounds;

import java.math.BigInteger;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.SchurCohn;
import rus.search.internal.plan.Tree;

/**
 * The search for roots in a disk. The moment bound still holds, because a root inside the circle
 * has the moments of a positive measure on it, its Poisson kernel. By the Gauss–Lucas theorem every
 * derivative of a solution has its roots in the disk too, which is tested exactly at each node.
 */
final class DiskBounder implements Bounder {
  private final Tree tree;
  private final Path path;
  private final WideMoments moments;
  private final Tables tables;

  DiskBounder(Tree tree, Path path, Meter meter) {
    this.tree = tree;
    this.path = path;
    moments = new WideMoments(tree, path, meter);
    tables = new Tables(tree.lastLevel());
  }

  @Override
  public void bound(int level, Range range) {
    range.set(moments.bound(level));
  }

  @Override
  public void revisit(int level, Range scratch) {}

  @Override
  public boolean screens(int level) {
    return level > 0;
  }

  @Override
  public boolean accepts(int level) {
    BigInteger[] derivative = new BigInteger[level + 1];
    for (int i = 0; i <= level; i++) {
      derivative[level - i] = tables.derivative(level, i).multiply(tree.coefficient(i, path));
    }
    return SchurCohn.hasRootsInDisk(derivative, tree.q());
  }
}
