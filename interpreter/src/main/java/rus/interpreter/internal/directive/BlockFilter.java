package rus.interpreter.internal.directive;

import rus.algebra.Polynomial;
import rus.interpreter.internal.eval.Closure;
import rus.interpreter.internal.eval.Context;
import rus.interpreter.internal.value.Value;
import rus.search.Constraint;

/** Runs a directive's block on members of the family, on whichever thread asks. */
final class BlockFilter implements Constraint.Test {
  private static final long serialVersionUID = 1L;

  private final transient Closure block;
  private final transient ThreadLocal<Context> contexts;

  BlockFilter(Context context, Closure block) {
    this.block = block;
    contexts = ThreadLocal.withInitial(context::pure);
  }

  @Override
  public boolean accepts(Polynomial polynomial) {
    return block.test(contexts.get(), Value.of(polynomial));
  }
}
