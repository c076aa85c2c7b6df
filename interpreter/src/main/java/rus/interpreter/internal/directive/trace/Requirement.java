package rus.interpreter.internal.directive.trace;

import rus.grammar.internal.Expr;
import rus.interpreter.internal.value.Value;

/**
 * Something that every solution satisfies: if it meets the guard, it meets the condition.
 *
 * @param source the condition of the block that this comes from, the test of an {@code if}, or the
 *     head of a loop
 */
record Requirement(Expr source, Value guard, Value condition, Use use) {
  enum Use {
    /** It stands for the condition, and must be enforced in full. */
    WHOLE,
    /** It follows from a condition that the block will test too. */
    EARLY_TEST,
    /** It follows from other requirements, and only its linear consequences are of use. */
    BOUNDS
  }
}
