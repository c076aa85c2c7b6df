package rus.interpreter.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list. It can be changed, unless it is part of a map's key. */
public final class ListValue implements Sequence {
  private final List<Value> items;
  private final boolean frozen;
  private @Nullable Owner owner;

  private ListValue(List<Value> items, boolean frozen) {
    this.items = items;
    this.frozen = frozen;
  }

  public static ListValue of(Value... items) {
    return of(Arrays.asList(items));
  }

  /** A new list with the same members. */
  public static ListValue of(Collection<? extends Value> items) {
    return new ListValue(new ArrayList<>(items), false);
  }

  static ListValue frozen(List<Value> items) {
    return new ListValue(new ArrayList<>(items), true);
  }

  /** A view of the members. */
  public List<Value> items() {
    return Collections.unmodifiableList(items);
  }

  @Override
  public long size() {
    return items.size();
  }

  @Override
  public Value get(long index) {
    return items.get((int) index);
  }

  /** Whether it is part of a map's key. */
  public boolean isFrozen() {
    return frozen;
  }

  public boolean isChangeableBy(Owner actor) {
    return !frozen && actor.mayChange(owner);
  }

  public void append(Owner actor, Value item) {
    checkChange(actor);
    Limits.checkGrowth(items.size());
    items.add(actor.adopt(item));
  }

  void set(Owner actor, int index, Value item) {
    checkChange(actor);
    items.set(index, item);
  }

  private void checkChange(Owner actor) {
    if (frozen) {
      throw new RusError("this list is a key of a map and cannot change; list(v) makes a copy");
    }
    if (!actor.mayChange(owner)) {
      throw Owner.refusal("a list made outside it");
    }
  }

  void adoptBy(Owner adopter) {
    if (owner == null && !frozen) {
      owner = adopter;
      for (Value item : items) {
        adopter.adopt(item);
      }
    }
  }

  @Override
  public String typeName() {
    return "list";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ListValue that && items.equals(that.items);
  }

  @Override
  public int hashCode() {
    // Short lists of small numbers are common keys, and List.hashCode lets them collide.
    int hash = 1;
    for (Value item : items) {
      hash = (hash + item.hashCode()) * 0x9E3779B1;
    }
    return hash;
  }
}
