package rus.interpreter.internal.value;

import ch.obermuhlner.math.big.BigComplex;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A real or complex number known to some significant digits. It carries a few more than it shows.
 */
public sealed interface InexactValue extends Value permits RealValue, ComplexValue {
  /** The digits of a number that is computed without asking for any. */
  int DEFAULT_DIGITS = 30;

  /** The digits carried beyond those shown, so that rounding errors stay out of sight. */
  int GUARD_DIGITS = 10;

  int digits();

  /** The number with its guard digits. */
  BigComplex complex();

  /** How to compute the number again to other digits, if that is known. */
  @Nullable Recipe recipe();

  /**
   * A formula for an inexact number, which lets {@code real(2pi, 100)} have all its digits.
   *
   * @param steps the number of operations in the formula
   * @param compute gives the number to the digits asked for
   */
  record Recipe(int steps, IntFunction<Value> compute) {}

  /** The precision at which a number of these digits is computed. */
  static MathContext working(int digits) {
    return new MathContext(digits + GUARD_DIGITS, RoundingMode.HALF_EVEN);
  }
}
