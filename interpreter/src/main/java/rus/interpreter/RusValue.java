package rus.interpreter;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.algebra.Scalar;
import rus.interpreter.internal.value.Access;
import rus.interpreter.internal.value.BoolValue;
import rus.interpreter.internal.value.ListValue;
import rus.interpreter.internal.value.MapValue;
import rus.interpreter.internal.value.NoneValue;
import rus.interpreter.internal.value.Printer;
import rus.interpreter.internal.value.RealValue;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Sequence;
import rus.interpreter.internal.value.StringValue;
import rus.interpreter.internal.value.Value;
import rus.interpreter.internal.value.Values;

/**
 * A value of the language. Each {@code as} method throws an {@link IllegalArgumentException} that
 * names both kinds if the value is of another; none of them rounds.
 */
public final class RusValue {
  /** {@code none}, which is also the value of a script that ends with no expression. */
  public static final RusValue NONE = new RusValue(NoneValue.NONE);

  private final Value value;

  RusValue(Value value) {
    this.value = value;
  }

  Value unwrap() {
    return value;
  }

  public static RusValue of(long integer) {
    return new RusValue(Value.of(integer));
  }

  public static RusValue of(BigInteger integer) {
    return new RusValue(Value.of(integer));
  }

  /** A rational or quadratic number. */
  public static RusValue of(Scalar number) {
    return new RusValue(Value.of(Objects.requireNonNull(number)));
  }

  public static RusValue of(Polynomial polynomial) {
    return new RusValue(Value.of(Objects.requireNonNull(polynomial)));
  }

  public static RusValue of(boolean truth) {
    return new RusValue(Value.of(truth));
  }

  public static RusValue of(String text) {
    return new RusValue(Value.of(Objects.requireNonNull(text)));
  }

  /** A new list with these members. */
  public static RusValue of(List<RusValue> members) {
    return new RusValue(ListValue.of(members.stream().map(RusValue::unwrap).toList()));
  }

  /** A new map with these entries, in the same order. A key cannot be a map. */
  public static RusValue of(Map<RusValue, RusValue> entries) {
    MapValue map = new MapValue();
    entries.forEach((key, entry) -> checked(() -> map.with(key.value, entry.value)));
    return new RusValue(map);
  }

  /** What {@code type(v)} gives in a script, such as "rational", "polynomial" or "result". */
  public String type() {
    return value.typeName();
  }

  public BigInteger asInteger() {
    return require(Values.integer(value), "an integer");
  }

  /** A rational or quadratic number. */
  public Scalar asScalar() {
    return require(Values.scalar(value), "an exact number");
  }

  /** The digits of a real number, such as {@code real(v, digits)} makes. */
  public BigDecimal asDecimal() {
    return require(value instanceof RealValue real ? real.shown() : null, "an inexact real number");
  }

  /** A polynomial; an exact number counts as a constant one. */
  public Polynomial asPolynomial() {
    return require(Values.polynomial(value), "a polynomial");
  }

  public boolean asBoolean() {
    return require(value instanceof BoolValue truth ? truth : null, "true or false")
        == BoolValue.TRUE;
  }

  public String asString() {
    return require(value instanceof StringValue string ? string.text() : null, "a string");
  }

  /**
   * A read-only view of a list, a range or a result. A result's members are all of the solutions
   * only if its {@link #field} "complete" is true.
   */
  public List<RusValue> asList() {
    Sequence sequence = require(value instanceof Sequence members ? members : null, "a list");
    if (checked(sequence::size) > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(Printer.describe(value) + " is too long for a Java list");
    }
    return new AbstractList<>() {
      @Override
      public RusValue get(int index) {
        return new RusValue(sequence.get(Objects.checkIndex(index, size())));
      }

      @Override
      public int size() {
        return (int) sequence.size();
      }
    };
  }

  /** A read-only copy of a map's entries, in order. */
  public Map<RusValue, RusValue> asMap() {
    Map<RusValue, RusValue> entries = new LinkedHashMap<>();
    require(value instanceof MapValue map ? map : null, "a map")
        .entries()
        .forEach((key, entry) -> entries.put(new RusValue(key), new RusValue(entry)));
    return Collections.unmodifiableMap(entries);
  }

  /**
   * {@code value.name}: a field of a result, or an entry of a map.
   *
   * @throws IllegalArgumentException if there is none
   */
  public RusValue field(String name) {
    Value field = Access.fieldNames(value).contains(name) ? Access.field(value, name) : null;
    if (field == null) {
      throw new IllegalArgumentException(Printer.describe(value) + " has no field " + name);
    }
    return new RusValue(field);
  }

  private <T> T require(@Nullable T converted, String wanted) {
    if (converted == null) {
      throw new IllegalArgumentException(
          "expected " + wanted + ", but got " + Printer.describe(value));
    }
    return converted;
  }

  private static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (RusError e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** As {@code ==} in a script, except that an inexact number never equals an exact one. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof RusValue that)) {
      return false;
    }
    if (value instanceof Sequence && that.value instanceof Sequence) {
      return asList().equals(that.asList());
    }
    if (value instanceof MapValue && that.value instanceof MapValue) {
      return asMap().equals(that.asMap());
    }
    return Values.collapse(value).equals(Values.collapse(that.value));
  }

  @Override
  public int hashCode() {
    if (value instanceof Sequence) {
      return asList().hashCode();
    }
    return value instanceof MapValue ? asMap().hashCode() : Values.collapse(value).hashCode();
  }

  /** Text that can be pasted into a script, with x as the indeterminate. */
  @Override
  public String toString() {
    return checked(() -> new Printer("x").show(value));
  }
}
