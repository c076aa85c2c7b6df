package rus.search.internal.codec;

import java.math.BigInteger;
import java.util.Arrays;

/** Reads what an {@link Encoder} wrote. */
public final class Decoder {
  /** The bytes are not what an encoder writes. */
  public static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final byte[] bytes;
  private int position;

  public Decoder(byte[] bytes) {
    this.bytes = bytes;
  }

  public static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new Malformed();
    }
  }

  public boolean hasMore() {
    return position < bytes.length;
  }

  private long bits() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < Long.SIZE && hasMore());
      byte next = bytes[position++];
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public long number() {
    long value = bits();
    require(value >= 0);
    return value;
  }

  public int below(int bound) {
    long value = number();
    require(value < bound);
    return (int) value;
  }

  /** The number of some items that follow, each of at least one byte. */
  public int length() {
    long value = number();
    require(value <= bytes.length - position);
    return (int) value;
  }

  public long signed() {
    long value = bits();
    return (value >>> 1) ^ -(value & 1);
  }

  public BigInteger integer() {
    byte[] digits = string();
    require(digits.length > 0);
    return new BigInteger(digits);
  }

  public byte[] string() {
    int length = length();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }
}
