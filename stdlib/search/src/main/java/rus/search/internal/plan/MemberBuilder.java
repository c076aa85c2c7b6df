package rus.search.internal.plan;

import java.math.BigInteger;
import rus.algebra.Polynomial;

/** Builds the polynomial of a node from that of its parent, in 64 bits wherever they suffice. */
final class MemberBuilder {
  private final Members members;
  private final Path path;
  private final long[][] columns;
  // Entry k + 1 is the polynomial at level k, if fits[k + 1]; entry 0 is the origin.
  private final long[][] sums;
  private final boolean[] fits;
  private final long[] stamps;
  // An index below this in size keeps its term, and so the sum of all terms, within 62 bits.
  private final long[] indexBounds;

  MemberBuilder(Members members, Path path, int lastLevel) {
    this.members = members;
    this.path = path;
    int room = 62 - (Integer.SIZE - Integer.numberOfLeadingZeros(lastLevel + 2));
    columns = new long[lastLevel + 1][];
    sums = new long[lastLevel + 2][members.degree() + 1];
    fits = new boolean[lastLevel + 2];
    stamps = new long[lastLevel + 1];
    indexBounds = new long[lastLevel + 1];
    sums[0] = lowBits(members.origin());
    fits[0] = bits(members.origin()) <= room && members.denominator().equals(BigInteger.ONE);
    for (int level = 0; level <= lastLevel; level++) {
      columns[level] = lowBits(members.column(level));
      indexBounds[level] = 1L << Math.max(0, room - bits(members.column(level)));
    }
  }

  private static int bits(BigInteger[] values) {
    int bits = 0;
    for (BigInteger value : values) {
      bits = Math.max(bits, value.bitLength());
    }
    return bits;
  }

  private static long[] lowBits(BigInteger[] values) {
    long[] low = new long[values.length];
    for (int i = 0; i < low.length; i++) {
      low[i] = values[i].longValue();
    }
    return low;
  }

  Polynomial at(int level) {
    int stale = level;
    while (stale > 0 && stamps[stale - 1] != path.stamp(stale - 1)) {
      stale--;
    }
    for (int k = stale; k <= level; k++) {
      long index = path.smallIndex(k);
      fits[k + 1] = fits[k] && path.isSmall(k) && Math.abs(index) < indexBounds[k];
      stamps[k] = path.stamp(k);
      long[] parent = sums[k];
      long[] sum = sums[k + 1];
      long[] column = columns[k];
      for (int i = 0; i < sum.length; i++) {
        sum[i] = parent[i] + index * column[i];
      }
    }
    return fits[level + 1] ? Polynomial.of(sums[level + 1]) : members.at(level, path);
  }
}
