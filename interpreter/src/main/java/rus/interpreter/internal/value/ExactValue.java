package rus.interpreter.internal.value;

import rus.algebra.Scalar;

/** A rational or quadratic number. */
public sealed interface ExactValue extends Value permits IntValue, ScalarValue {
  Scalar scalar();
}
