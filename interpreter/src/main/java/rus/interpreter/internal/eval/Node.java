package rus.interpreter.internal.eval;

import rus.interpreter.internal.value.Value;

/** An expression ready to run: its variables are resolved to slots and cells. */
interface Node {
  Value evaluate(Frame frame);

  /**
   * Evaluates a node. Most operands are constants or variables, which this reads without dispatch.
   */
  static Value value(Node node, Frame frame) {
    if (node instanceof Variables.LocalRead local) {
      return local.evaluate(frame);
    }
    if (node instanceof Variables.GlobalRead global) {
      return global.evaluate(frame);
    }
    return node instanceof Constant constant ? constant.value : node.evaluate(frame);
  }

  /** A literal. */
  record Constant(Value value) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      return value;
    }
  }
}
