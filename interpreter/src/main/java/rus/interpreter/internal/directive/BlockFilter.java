package rus.interpreter.internal.directive;

import java.util.function.Predicate;
import rus.algebra.Polynomial;
import rus.interpreter.internal.eval.Closure;
import rus.interpreter.internal.eval.Context;
import rus.search.Constraint;
import rus.search.Problem;

/**
 * The part of a block that the engine can only run: its tests at one depth, or the block itself. It
 * is determined by the block, the family and its index. Any thread may use it.
 */
final class BlockFilter implements Constraint.Test {
  /** The index of the filter that runs the block on whole members; any other index is a depth. */
  static final int WHOLE = Integer.MAX_VALUE;

  private static final long serialVersionUID = 1L;

  private final transient CompiledBlock source;
  private final int index;
  private final transient Predicate<Polynomial> test;

  BlockFilter(CompiledBlock source, int index, Predicate<Polynomial> test) {
    this.source = source;
    this.index = index;
    this.test = test;
  }

  /** Makes a filter again, perhaps in another process. */
  static BlockFilter of(Context context, Closure block, Problem family, int index) {
    return new CompiledBlock(context, block, family).filter(index);
  }

  Closure block() {
    return source.block();
  }

  Problem family() {
    return source.family();
  }

  int index() {
    return index;
  }

  @Override
  public boolean accepts(Polynomial polynomial) {
    return test.test(polynomial);
  }
}
