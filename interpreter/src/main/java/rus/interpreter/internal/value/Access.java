package rus.interpreter.internal.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reaches into values: indices, slices, fields and iteration. */
public final class Access {
  private Access() {}

  /** {@code target[index]}. */
  public static Value index(Value target, Value index) {
    if (index instanceof IntValue small && small.value() >= 0) {
      if (target instanceof ListValue list && small.value() < list.size()) {
        return list.get(small.value());
      }
      if (target instanceof PolynomialValue polynomial) {
        return polynomial.coefficient((int) Math.min(small.value(), Integer.MAX_VALUE));
      }
    }
    if (target instanceof Symbolic symbolic) {
      return symbolic.index(target, index);
    }
    if (index instanceof Symbolic symbolic) {
      return symbolic.index(target, index);
    }
    if (target instanceof MapValue map) {
      return entry(map, index);
    }
    if (target instanceof PolynomialValue polynomial) {
      return coefficients(polynomial, index);
    }
    if (index instanceof RangeValue range) {
      return slice(target, range, false);
    }
    long position = position(target, index);
    return target instanceof StringValue string
        ? string.part((int) position, (int) position + 1)
        : ((Sequence) target).get(position);
  }

  private static Value coefficients(PolynomialValue polynomial, Value index) {
    if (index instanceof RangeValue range) {
      return ListValue.of(members(range).stream().map(power -> index(polynomial, power)).toList());
    }
    BigInteger power = Values.integer(index);
    if (power == null || power.signum() < 0) {
      throw new RusError(
          "P[i] is the coefficient of x^i, so i must be an integer of 0 or more, not "
              + Printer.describe(index)
              + (power == null ? "" : "; lead(P) is the top coefficient"));
    }
    return polynomial.coefficient(power.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue());
  }

  private static long length(Value target) {
    if (target instanceof Sequence sequence) {
      return sequence.size();
    }
    if (target instanceof StringValue string) {
      return string.length();
    }
    String hint =
        target instanceof FunctionValue
            ? "; a call takes parentheses"
            : target instanceof Streamable ? "; list(v) makes a list of it" : "";
    throw new RusError("cannot index " + Printer.describe(target) + hint);
  }

  /** Where an index points; a negative one counts from the end. */
  private static long position(Value target, Value index) {
    long length = length(target);
    if (Values.collapse(index) instanceof IntValue small) {
      long position = small.value() < 0 ? small.value() + length : small.value();
      if (position >= 0 && position < length) {
        return position;
      }
    } else if (Values.integer(index) == null) {
      String hint = index instanceof ScalarValue ? "; // divides to an integer" : "";
      throw new RusError("an index must be an integer, not " + Printer.describe(index) + hint);
    }
    throw outOfRange("index " + Printer.brief(index), target, index.equals(Value.of(length)));
  }

  private static RusError outOfRange(String what, Value target, boolean byOne) {
    long length = length(target);
    if (length == 0) {
      return new RusError(what + " is out of range: the " + target.typeName() + " is empty");
    }
    return new RusError(
        what
            + " is out of range for a "
            + target.typeName()
            + " of length "
            + length
            + (byOne
                ? "; indices start at 0 and a range includes both ends, so 0..len(xs) - 1 covers them all"
                : ", whose indices are 0.." + (length - 1)));
  }

  /**
   * The members at a range of indices. Negative ends count from the end, except that a computed
   * {@code 0..-1} is empty, as {@code xs[0..k - 1]} should be when k is 0.
   *
   * @param writtenNegative whether the range's last index is written with a minus sign
   */
  public static Value slice(Value target, RangeValue range, boolean writtenNegative) {
    BigInteger length = BigInteger.valueOf(length(target));
    BigInteger first = range.first().signum() < 0 ? range.first().add(length) : range.first();
    boolean none =
        !writtenNegative
            && range.first().signum() == 0
            && range.last().equals(BigInteger.ONE.negate());
    BigInteger last = range.last().signum() < 0 && !none ? range.last().add(length) : range.last();
    boolean empty = first.compareTo(last) > 0;
    if (!empty && (first.signum() < 0 || last.compareTo(length) >= 0)) {
      throw outOfRange("the slice " + Printer.brief(range), target, last.equals(length));
    }
    long start = empty ? 0 : first.longValue();
    long end = empty ? 0 : last.longValue() + 1;
    if (target instanceof StringValue string) {
      return string.part((int) start, (int) end);
    }
    Limits.checkNewList(end - start);
    Value[] items = new Value[(int) (end - start)];
    Arrays.setAll(items, i -> ((Sequence) target).get(start + i));
    return ListValue.of(items);
  }

  private static Value entry(MapValue map, Value key) {
    Value value = map.get(key);
    if (value != null) {
      return value;
    }
    String hint =
        key instanceof StringValue name ? Spelling.suggest(name.text(), fieldNames(map)) : "";
    throw new RusError(
        "the map has no key "
            + Printer.brief(key)
            + (hint.isEmpty() ? "; test for one with key in m" : hint));
  }

  /** {@code target[index] = value}. */
  public static void store(Owner actor, Value target, Value index, Value value) {
    if (target instanceof MapValue map) {
      map.put(actor, index, value);
    } else if (target instanceof ListValue list) {
      list.set(actor, (int) position(list, index), value);
    } else {
      String hint =
          target instanceof PolynomialValue
              ? "; change the list coeffs(P) and call poly on it"
              : target instanceof Sequence ? "; list(v) makes a copy that can" : "";
      throw new RusError(Printer.describe(target) + " cannot be changed" + hint);
    }
  }

  /** {@code target.name}, or null if the target is not a map and has no such field. */
  public static @Nullable Value field(Value target, String name) {
    if (target instanceof MapValue map) {
      return entry(map, Value.of(name));
    }
    return target instanceof HostValue host ? host.field(name) : null;
  }

  /** The names that may follow a dot after this value. */
  public static List<String> fieldNames(Value target) {
    List<String> names = new ArrayList<>();
    if (target instanceof HostValue host) {
      names.addAll(host.fieldNames());
    } else if (target instanceof MapValue map) {
      for (Value key : map.entries().keySet()) {
        if (key instanceof StringValue name) {
          names.add(name.text());
        }
      }
    }
    return names;
  }

  public static boolean isIterable(Value value) {
    return value instanceof Streamable
        || value instanceof MapValue
        || value instanceof StringValue
        || value instanceof Symbolic;
  }

  /** The members of a collection, the keys of a map or the characters of a string. */
  public static Cursor iterate(Value value) {
    if (value instanceof Streamable streamable) {
      return streamable.iterate();
    }
    if (value instanceof Symbolic symbolic) {
      return symbolic.iterate();
    }
    if (value instanceof MapValue map) {
      return ListValue.of(map.entries().keySet()).iterate();
    }
    if (value instanceof StringValue string) {
      Iterator<Integer> characters = string.text().codePoints().iterator();
      return () -> characters.hasNext() ? Value.of(Character.toString(characters.next())) : null;
    }
    String hint =
        value instanceof PolynomialValue
            ? "; coeffs(P) lists its coefficients"
            : value instanceof IntValue ? "; a range is written 1..n" : "";
    throw new RusError("cannot loop over " + Printer.describe(value) + hint);
  }

  /** All the members of a sequence, not to be changed. */
  public static List<Value> members(Sequence sequence) {
    if (sequence instanceof ListValue list) {
      return list.items();
    }
    Limits.checkNewList(sequence.size());
    List<Value> items = new ArrayList<>((int) sequence.size());
    try (Cursor cursor = sequence.iterate()) {
      for (Value item = cursor.next(); item != null; item = cursor.next()) {
        Limits.checkGrowth(items.size());
        items.add(item);
      }
    }
    return items;
  }
}
