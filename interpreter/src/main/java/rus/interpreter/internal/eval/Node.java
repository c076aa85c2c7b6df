package rus.interpreter.internal.eval;

import rus.interpreter.internal.value.Value;

/** An expression ready to run: its variables are resolved to slots and cells. */
interface Node {
  Value evaluate(Frame frame);
}
