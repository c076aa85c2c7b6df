package rus.search.internal.paper;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import rus.algebra.Integers;

/**
 * The ring Z[√D] for a positive D, which is Z when D is a square. Unlike {@link
 * rus.algebra.Quadratic} it reduces no fraction and does not factor D.
 */
final class QuadraticRing {
  /** The number whole + surd·√D. The second part is 0 when D is a square. */
  record Element(BigInteger whole, BigInteger surd) {
    static Element of(BigInteger whole) {
      return new Element(whole, ZERO);
    }

    Element add(Element other) {
      return new Element(whole.add(other.whole), surd.add(other.surd));
    }

    Element negate() {
      return new Element(whole.negate(), surd.negate());
    }

    Element times(BigInteger factor) {
      return new Element(whole.multiply(factor), surd.multiply(factor));
    }
  }

  private final BigInteger radicand;
  private final Element root;

  QuadraticRing(BigInteger radicand) {
    this.radicand = radicand;
    root =
        Integers.isSquare(radicand) ? Element.of(Integers.sqrt(radicand)) : new Element(ZERO, ONE);
  }

  /** √D. */
  Element root() {
    return root;
  }

  Element multiply(Element left, Element right) {
    BigInteger surds = left.surd().multiply(right.surd()).multiply(radicand);
    return new Element(
        left.whole().multiply(right.whole()).add(surds),
        left.whole().multiply(right.surd()).add(left.surd().multiply(right.whole())));
  }

  BigInteger floor(Element value) {
    if (value.surd().signum() == 0) {
      return value.whole();
    }
    // The surd part is irrational, so it lies strictly between two integers.
    BigInteger size = Integers.sqrt(value.surd().multiply(value.surd()).multiply(radicand));
    return value.whole().add(value.surd().signum() > 0 ? size : size.add(ONE).negate());
  }

  /** The floor of a quotient by a nonzero number. */
  BigInteger floorDivide(Element dividend, Element divisor) {
    if (divisor.surd().signum() != 0) {
      Element conjugate = new Element(divisor.whole(), divisor.surd().negate());
      return floorDivide(multiply(dividend, conjugate), multiply(divisor, conjugate));
    }
    Element signed = divisor.whole().signum() > 0 ? dividend : dividend.negate();
    return Integers.floorDivide(floor(signed), divisor.whole().abs());
  }

  int signum(Element value) {
    int whole = value.whole().signum();
    int surd = value.surd().signum();
    if (whole * surd >= 0) {
      return whole != 0 ? whole : surd;
    }
    return whole * value.whole().pow(2).compareTo(value.surd().pow(2).multiply(radicand));
  }
}
