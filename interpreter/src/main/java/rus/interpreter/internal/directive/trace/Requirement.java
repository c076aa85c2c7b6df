package rus.interpreter.internal.directive.trace;

import rus.grammar.internal.Expr;
import rus.interpreter.internal.value.Value;

/**
 * Something that every solution satisfies: if it meets the guard, it meets the condition.
 *
 * @param source the condition of the block that this comes from, or the test of an {@code if}
 * @param exact false if this only follows from requirements that are there too, or from a condition
 *     that the block itself will test
 */
record Requirement(Expr source, Value guard, Value condition, boolean exact) {}
