package rus.interpreter.internal.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Scalar;

/** Reads a value as a Java type. Each method gives null if the value is of another kind. */
public final class Values {
  private Values() {}

  /** The number that a constant polynomial is; any other value stays as it is. */
  public static Value collapse(Value value) {
    return value instanceof PolynomialValue constant && constant.polynomial().degree() <= 0
        ? constant.coefficient(0)
        : value;
  }

  public static @Nullable Scalar scalar(Value value) {
    if (value instanceof IntValue small) {
      return small.scalar();
    }
    return collapse(value) instanceof ExactValue exact ? exact.scalar() : null;
  }

  public static @Nullable Rational rational(Value value) {
    return scalar(value) instanceof Rational rational ? rational : null;
  }

  public static @Nullable BigInteger integer(Value value) {
    if (value instanceof IntValue small) {
      return BigInteger.valueOf(small.value());
    }
    Rational rational = rational(value);
    return rational != null && rational.isInteger() ? rational.numerator() : null;
  }

  /** An exact number counts as a constant polynomial. */
  public static @Nullable Polynomial polynomial(Value value) {
    if (value instanceof PolynomialValue polynomial) {
      return polynomial.polynomial();
    }
    if (value instanceof IntValue small) {
      return Polynomial.of(small.value());
    }
    return value instanceof ExactValue exact ? Polynomial.constant(exact.scalar()) : null;
  }
}
