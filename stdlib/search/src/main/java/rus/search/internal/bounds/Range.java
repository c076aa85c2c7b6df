package rus.search.internal.bounds;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Span;

/** A reusable {@link Span}, which needs no allocation while its members are small. */
public final class Range {
  private long first;
  private long stride;
  private long count;
  private @Nullable Span wide;

  /** The integers from first to last, which are small in the sense of {@link Path}. */
  public void set(long first, long last) {
    this.first = first;
    stride = 1;
    count = Math.max(0, last - first + 1);
    if (wide != null) {
      wide = null;
    }
  }

  public void set(Span span) {
    first = span.first().longValue();
    stride = span.stride().longValue();
    count = span.count().bitLength() < Long.SIZE ? span.count().longValue() : Long.MAX_VALUE;
    boolean small =
        Math.max(
                    span.first().bitLength(),
                    Math.max(span.stride().bitLength(), span.count().bitLength()))
                <= Path.SMALL_BITS
            && span.last().bitLength() <= Path.SMALL_BITS;
    wide = count == 0 || small ? null : span;
  }

  public void clear() {
    set(0, -1);
  }

  public boolean isSmall() {
    return wide == null;
  }

  /** The number of members, or {@link Long#MAX_VALUE} if that is less. */
  public long count() {
    return count;
  }

  /** The member at a position of a range that {@link #isSmall}. */
  public long at(long position) {
    return first + stride * position;
  }

  public Span span() {
    return wide != null
        ? wide
        : new Span(
            BigInteger.valueOf(first), BigInteger.valueOf(stride), BigInteger.valueOf(count));
  }
}
