/**
 * Runs rus from Java; start at {@link rus.interpreter.Interpreter}. The packages under {@code
 * internal} may change in any release.
 */
package rus.interpreter;
