package rus.interpreter.internal.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The integers from {@code first} to {@code last}, both included. */
public record RangeValue(BigInteger first, BigInteger last) implements Sequence {
  /** The size, however large. */
  public BigInteger count() {
    return last.subtract(first).add(BigInteger.ONE).max(BigInteger.ZERO);
  }

  /** The size, or the largest {@code long} if it is larger. */
  @Override
  public long size() {
    BigInteger count = count();
    return count.bitLength() < Long.SIZE ? count.longValue() : Long.MAX_VALUE;
  }

  @Override
  public Value get(long index) {
    return Value.of(first.add(BigInteger.valueOf(index)));
  }

  @Override
  public Cursor iterate() {
    if (first.bitLength() > 62 || last.bitLength() > 62) {
      return Sequence.super.iterate();
    }
    long end = last.longValue();
    return new Cursor() {
      private long current = first.longValue();

      @Override
      public @Nullable Value next() {
        return current <= end ? new IntValue(current++) : null;
      }
    };
  }

  @Override
  public String typeName() {
    return "range";
  }
}
