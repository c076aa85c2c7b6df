package rus.search;

import rus.algebra.Scalar;

/** What a {@link Constraint.Linear} says about the value of its form. */
public enum Relation {
  ZERO,
  NONZERO,
  NONNEGATIVE,
  POSITIVE,
  /** The congruence a ≡ b mod m says this of (a − b)/m. */
  INTEGER,
  NOT_INTEGER;

  public boolean holds(Scalar value) {
    return switch (this) {
      case ZERO -> value.isZero();
      case NONZERO -> !value.isZero();
      case NONNEGATIVE -> value.signum() >= 0;
      case POSITIVE -> value.signum() > 0;
      case INTEGER -> value.isInteger();
      case NOT_INTEGER -> !value.isInteger();
    };
  }
}
