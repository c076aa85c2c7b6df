package rus.algebra;

/** Refuses, before any work is done, results that nobody could store or wait for. */
final class SizeLimits {
  /** The most bits in one number. */
  static final long NUMBER_BITS = 1L << 22;

  /** The most bits in all the numbers of one result. */
  static final long TOTAL_BITS = 1L << 29;

  private SizeLimits() {}

  static void requireBits(double bits, String what) {
    require(bits, TOTAL_BITS, what);
  }

  static void requireNumberBits(double bits, String what) {
    require(bits, NUMBER_BITS, what);
  }

  private static void require(double bits, long limit, String what) {
    if (bits > limit) {
      throw new ArithmeticException(what + " would be too large: the limit is " + limit + " bits");
    }
  }
}
