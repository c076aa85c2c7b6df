package rus.interpreter.internal.value;

import org.jspecify.annotations.Nullable;
import rus.algebra.Rational;

/** An integer that fits a {@code long}. Every such integer has this form. */
public record IntValue(long value) implements ExactValue {
  @Override
  public Rational scalar() {
    return Rational.of(value);
  }

  @Override
  public String typeName() {
    return "rational";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntValue that && value == that.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }
}
