package rus.interpreter.internal.eval;

import org.jspecify.annotations.Nullable;
import rus.interpreter.internal.value.NoneValue;
import rus.interpreter.internal.value.Value;

/** The variables of one call. */
final class Frame {
  static final Cell[] NO_CELLS = {};

  final Context context;

  /** The locals that no closure captures; null while unset. */
  final @Nullable Value[] slots;

  /** The captured locals, at the same positions; empty if there are none. */
  final Cell[] cells;

  /** The variables of enclosing functions. */
  final Cell[] outer;

  Value result = NoneValue.NONE;

  /** In a directive's block, who decides the conditions instead of the block itself. */
  Closure.@Nullable Judge judge;

  Frame(Context context, @Nullable Value[] slots, Cell[] cells, Cell[] outer) {
    this.context = context;
    this.slots = slots;
    this.cells = cells;
    this.outer = outer;
  }
}
