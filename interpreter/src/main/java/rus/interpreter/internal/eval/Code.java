package rus.interpreter.internal.eval;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rus.interpreter.internal.value.Value;

/** The compiled body of a function, a block or a script, with the shape of its frame. */
final class Code {
  private final Step body;
  private final int slotCount;
  private final int[] capturedSlots;

  Code(Scope scope, Step body) {
    this.body = body;
    this.slotCount = scope.locals().size();
    int[] captured = new int[slotCount];
    int count = 0;
    for (Scope.Local local : scope.locals()) {
      if (local.captured) {
        captured[count++] = local.slot;
      }
    }
    this.capturedSlots = Arrays.copyOf(captured, count);
  }

  /** A frame whose first slots hold the arguments. */
  Frame frame(Context context, @Nullable Value[] arguments, Cell[] outer) {
    @Nullable Value[] slots = arguments;
    if (slots.length != slotCount) {
      slots = new Value[slotCount];
      System.arraycopy(arguments, 0, slots, 0, arguments.length);
    }
    Cell[] cells = capturedSlots.length == 0 ? Frame.NO_CELLS : new Cell[slotCount];
    for (int slot : capturedSlots) {
      cells[slot] = new Cell(context.owner());
      cells[slot].value = slots[slot];
    }
    return new Frame(context, slots, cells, outer);
  }

  Step.Status run(Frame frame) {
    return body.run(frame);
  }

  /** Runs a script. */
  Value run(Context context) {
    Frame frame = frame(context, new Value[0], Frame.NO_CELLS);
    body.run(frame);
    return frame.result;
  }
}
