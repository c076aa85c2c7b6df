package rus.search.internal.plan;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The indices chosen on the way from the root to the current node, one for each level.
 *
 * <p>Levels are set from the top down, and each choice gets a fresh stamp. So whatever was computed
 * from the levels up to k is still good for as long as the stamp of level k is the same.
 */
public final class Path {
  /** An index is small when it has at most this many bits, so that a double holds it exactly. */
  public static final int SMALL_BITS = 52;

  private final long[] small;
  private final @Nullable BigInteger[] wide;
  private final long[] stamps;
  private long clock;

  public Path(int lastLevel) {
    small = new long[lastLevel + 1];
    wide = new BigInteger[lastLevel + 1];
    stamps = new long[lastLevel + 1];
  }

  /** Chooses an index that is known to be small. */
  public void set(int level, long index) {
    small[level] = index;
    if (wide[level] != null) {
      wide[level] = null;
    }
    stamps[level] = ++clock;
  }

  public void set(int level, BigInteger index) {
    set(level, index.longValue());
    if (index.bitLength() > SMALL_BITS) {
      wide[level] = index;
    }
  }

  public boolean isSmall(int level) {
    return wide[level] == null;
  }

  /** The index at a level where it {@link #isSmall}. */
  public long smallIndex(int level) {
    return small[level];
  }

  public BigInteger index(int level) {
    BigInteger index = wide[level];
    return index != null ? index : BigInteger.valueOf(small[level]);
  }

  public boolean isZero(int level) {
    return small[level] == 0 && wide[level] == null;
  }

  /** A positive number that changes whenever the level is set. */
  public long stamp(int level) {
    return stamps[level];
  }
}
