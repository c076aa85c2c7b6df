package rus.search.internal.bounds;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An approximation, inside a bracket, to one critical point of an integer polynomial S, with what
 * exact values there say about the constants c for which S + c is real-rooted. Positions count in
 * units of 2^−bits. Nothing here relies on the approximation or the bracket being right.
 */
final class CriticalPoint {
  private static final int GUARD_BITS = 8;

  private final BigInteger[] polynomial;
  private final boolean maximum;
  private int bits;
  private BigInteger low;
  private BigInteger position;
  private BigInteger high;
  private BigInteger lastMove;
  private BigInteger slope = ZERO;
  private BigInteger halfCurvature = ZERO;
  private BigInteger certain = ZERO;
  private @Nullable BigInteger limit;

  CriticalPoint(
      BigInteger[] polynomial,
      boolean maximum,
      int bits,
      BigInteger low,
      BigInteger position,
      BigInteger high) {
    this.polynomial = polynomial;
    this.maximum = maximum;
    this.bits = bits;
    this.low = low;
    this.position = position;
    this.high = high;
    lastMove = high.subtract(low).shiftLeft(1);
    evaluate();
  }

  /** Whether a solution must be ≥ 0 here, rather than ≤ 0. */
  boolean isMaximum() {
    return maximum;
  }

  /** The first c, going inwards, from which S + c has strictly the right sign at the position. */
  BigInteger certain() {
    return certain;
  }

  /** Laguerre's bound on c, if the curvature has the expected sign: the least c at a maximum. */
  @Nullable BigInteger limit() {
    return limit;
  }

  /** Whether the position lies strictly between ±√D. */
  boolean isInside(BigInteger endSquared) {
    return position.multiply(position).compareTo(endSquared.shiftLeft(2 * bits)) < 0;
  }

  boolean isBefore(CriticalPoint other) {
    return position.shiftLeft(other.bits).compareTo(other.position.shiftLeft(bits)) < 0;
  }

  private void evaluate() {
    int degree = polynomial.length - 1;
    BigInteger value = polynomial[0];
    slope = ZERO;
    halfCurvature = ZERO;
    for (int i = 1; i <= degree; i++) {
      halfCurvature = halfCurvature.multiply(position).add(slope);
      slope = slope.multiply(position).add(value);
      value = value.multiply(position).add(polynomial[i].shiftLeft(i * bits));
    }
    int shift = degree * bits;
    certain = maximum ? value.negate().shiftRight(shift).add(ONE) : value.shiftRight(shift).not();
    limit = null;
    if (halfCurvature.signum() == (maximum ? -1 : 1)) {
      // Laguerre: (k − 1)·R′² ≥ k·R·R″ at every real point, if R of degree k is real-rooted.
      BigInteger slack =
          slope
              .pow(2)
              .multiply(BigInteger.valueOf(degree - 1L))
              .divide(halfCurvature.abs().multiply(BigInteger.valueOf(2L * degree)));
      limit =
          maximum
              ? value.add(slack).shiftRight(shift).negate()
              : slack.subtract(value).shiftRight(shift);
    }
  }

  /** Takes a Newton step, or halves the bracket if that would go astray or gain too little. */
  void refine(BigInteger step) {
    // An error e in the position moves the value by about S″·e².
    int curvatureBits = halfCurvature.bitLength() - (polynomial.length - 3) * bits;
    int more = Math.max(1, (curvatureBits - step.bitLength()) / 2 + GUARD_BITS - bits);
    if (slope.signum() == (maximum ? 1 : -1)) {
      low = position;
    } else if (slope.signum() != 0) {
      high = position;
    }
    bits += more;
    low = low.shiftLeft(more);
    high = high.shiftLeft(more);
    BigInteger old = position.shiftLeft(more);
    position = low.add(high).shiftRight(1);
    if (limit != null) {
      BigInteger move = slope.shiftLeft(more - 1).divide(halfCurvature);
      BigInteger newton = old.subtract(move);
      boolean inside = low.compareTo(newton) <= 0 && newton.compareTo(high) <= 0;
      position =
          inside && move.abs().shiftLeft(1).compareTo(lastMove.shiftLeft(more)) <= 0
              ? newton
              : position;
    }
    lastMove = position.subtract(old).abs().max(ONE);
    evaluate();
  }
}
