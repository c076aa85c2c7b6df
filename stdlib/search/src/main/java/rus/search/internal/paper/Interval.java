package rus.search.internal.paper;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import rus.algebra.Integers;
import rus.algebra.Rational;
import rus.search.internal.bounds.Meter;
import rus.search.internal.bounds.SturmHabicht;
import rus.search.internal.paper.QuadraticRing.Element;
import rus.search.internal.plan.Strictness;

/** The interval [−e, e] in which a method looks for roots, with e = √radicand / 2^bits. */
final class Interval {
  private final BigInteger radicand;
  private final int bits;
  private final QuadraticRing ring;
  private final BigInteger ceiling;

  private Interval(BigInteger radicand, int bits) {
    this.radicand = radicand;
    this.bits = bits;
    ring = new QuadraticRing(radicand);
    ceiling = Integers.ceilDivide(ceilSqrt(radicand), ONE.shiftLeft(bits));
  }

  /** [−2√q, 2√q]. */
  static Interval exact(BigInteger q) {
    return new Interval(q.shiftLeft(2), 0);
  }

  /** The least interval around [−2√q, 2√q] whose ends are multiples of 2^−bits. */
  static Interval rational(BigInteger q, int bits) {
    return new Interval(ceilSqrt(q.shiftLeft(2 + 2 * bits)).pow(2), bits);
  }

  private static BigInteger ceilSqrt(BigInteger positive) {
    return Integers.sqrt(positive.subtract(ONE)).add(ONE);
  }

  BigInteger radicand() {
    return radicand;
  }

  int bits() {
    return bits;
  }

  /** ⌈e⌉. */
  BigInteger ceiling() {
    return ceiling;
  }

  Rational endSquared() {
    return Rational.of(radicand, ONE.shiftLeft(2 * bits));
  }

  /** Whether point / 2^pointBits is at or above e. */
  boolean reachesEnd(BigInteger point, int pointBits) {
    return point.signum() > 0
        && point.multiply(point).shiftLeft(2 * bits).compareTo(radicand.shiftLeft(2 * pointBits))
            >= 0;
  }

  /** The floors of R(e) and of (−1)^d·R(−e). If R has its roots inside, neither is negative. */
  record EndValues(BigInteger right, BigInteger left) {}

  EndValues endValues(BigInteger[] polynomial) {
    int degree = polynomial.length - 1;
    // With E = 2^bits·e, the two values are (A ± B)/2^(d·bits), where A has the terms that share
    // the parity of the lead. One of A and B is an integer and the other a multiple of E.
    BigInteger[] parts = {ZERO, ZERO};
    for (int i = 0; i <= degree; i++) {
      parts[i % 2] = parts[i % 2].multiply(radicand).add(polynomial[i].shiftLeft(i * bits));
    }
    Element whole = Element.of(parts[degree % 2]);
    Element surd = ring.root().times(parts[1 - degree % 2]);
    Element left = degree % 2 == 0 ? whole.add(surd.negate()) : surd.add(whole.negate());
    return new EndValues(
        ring.floor(whole.add(surd)).shiftRight(degree * bits),
        ring.floor(left).shiftRight(degree * bits));
  }

  /** Whether all roots are real and inside, for a polynomial whose derivative's roots are. */
  boolean holdsRoots(BigInteger[] polynomial, Meter meter) {
    if (bits == 0) {
      return SturmHabicht.accepts(polynomial, radicand, Strictness.NONE, meter);
    }
    // The polynomial is monotone beyond each end, so the sign there tells whether a root is.
    EndValues ends = endValues(polynomial);
    return ends.right().signum() >= 0
        && ends.left().signum() >= 0
        && SturmHabicht.accepts(polynomial, ceiling.pow(2), Strictness.NONE, meter);
  }
}
