package rus.interpreter.internal.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map that keeps its keys in the order they came. Keys that are {@code ==} are the same key. */
public final class MapValue implements Value {
  private final Map<Value, Value> entries = new LinkedHashMap<>();
  private @Nullable Owner owner;

  private boolean ignoresCase;

  /** An empty row of a table: a string that is no key finds one that differs only in case. */
  public static MapValue ignoringCase() {
    MapValue map = new MapValue();
    map.ignoresCase = true;
    return map;
  }

  /** Adds an entry to a map that is still being built, before any script has seen it. */
  public MapValue with(Value key, Value value) {
    entries.put(key(key), value);
    return this;
  }

  public MapValue with(String key, Value value) {
    return with(Value.of(key), value);
  }

  public @Nullable Value get(Value key) {
    return entries.get(stored(key));
  }

  private Value stored(Value key) {
    if (ignoresCase && key instanceof StringValue name && !entries.containsKey(key)) {
      for (Value other : entries.keySet()) {
        if (other instanceof StringValue column && column.text().equalsIgnoreCase(name.text())) {
          return other;
        }
      }
    }
    return key(key);
  }

  public boolean ignoresCase() {
    return ignoresCase;
  }

  /** A view of the entries. */
  public Map<Value, Value> entries() {
    return Collections.unmodifiableMap(entries);
  }

  /** A new list of the [key, value] pairs, which {@code for key, value in m} runs over. */
  public ListValue pairs() {
    List<Value> pairs = new ArrayList<>();
    entries.forEach((key, value) -> pairs.add(ListValue.of(key, value)));
    return ListValue.of(pairs);
  }

  public void put(Owner actor, Value key, Value value) {
    if (!actor.mayChange(owner)) {
      throw Owner.refusal("a map made outside it");
    }
    Limits.checkGrowth(entries.size());
    entries.put(stored(key), value);
  }

  /** The one immutable form shared by all the values that equal this one. */
  public static Value key(Value value) {
    return key(value, 0);
  }

  private static Value key(Value value, int depth) {
    if (value instanceof ExactValue || value instanceof StringValue) {
      return value;
    }
    if (value instanceof Sequence sequence) {
      Limits.checkDepth(depth);
      Limits.checkLength(sequence.size());
      List<Value> items = new ArrayList<>();
      for (long i = 0; i < sequence.size(); i++) {
        items.add(key(sequence.get(i), depth + 1));
      }
      return ListValue.frozen(items);
    }
    if (value instanceof Symbolic symbolic) {
      throw symbolic.opaque();
    }
    if (value instanceof MapValue) {
      throw new RusError("a map can change, so it cannot be a key; str(m) or values(m) can");
    }
    return Values.collapse(value);
  }

  void adoptBy(Owner adopter) {
    if (owner == null) {
      owner = adopter;
      for (Value value : entries.values()) {
        adopter.adopt(value);
      }
    }
  }

  @Override
  public String typeName() {
    return "map";
  }
}
