package rus.interpreter.internal.value;

import org.jspecify.annotations.Nullable;
import rus.algebra.Rational;
import rus.algebra.Scalar;

/** An exact number that is not an {@link IntValue}; made by {@link Value#of(Scalar)}. */
public final class ScalarValue implements ExactValue {
  private final Scalar scalar;

  ScalarValue(Scalar scalar) {
    this.scalar = scalar;
  }

  @Override
  public Scalar scalar() {
    return scalar;
  }

  @Override
  public String typeName() {
    return scalar instanceof Rational ? "rational" : "quadratic";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScalarValue that && scalar.equals(that.scalar);
  }

  @Override
  public int hashCode() {
    return scalar.hashCode();
  }
}
