package rus.search.internal.paper;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import rus.search.internal.paper.QuadraticRing.Element;
import rus.search.internal.plan.Span;

/**
 * The four families of inequalities of section 5, for the power sums s_0, s_1, ... of real numbers
 * in [−2√q, 2√q]. The sums are integers, and s_0 is how many numbers there are.
 *
 * <p>Each inequality sums, over the numbers, a polynomial that keeps its sign on the interval, or
 * is Cauchy–Schwarz. In each, the last sum s_k appears linearly.
 */
final class PowerSumInequalities {
  private final BigInteger q;
  private final QuadraticRing ring;
  private final Element end;

  /** Row k has the ascending coefficients of the monic D_k(2√q·cos θ) = 2·q^(k/2)·cos kθ. */
  private final List<BigInteger[]> chebyshev = new ArrayList<>();

  /** Row k has the ascending coefficients of (z + 2√q)^k. */
  private final List<Element[]> binomials = new ArrayList<>();

  PowerSumInequalities(BigInteger q) {
    this.q = q;
    ring = new QuadraticRing(q);
    end = ring.root().times(TWO);
    chebyshev.add(new BigInteger[] {TWO});
    chebyshev.add(new BigInteger[] {ZERO, ONE});
    binomials.add(new Element[] {Element.of(ONE)});
  }

  /** The values of s_k, for k ≥ 1, that all four families allow after s_0, ..., s_(k−1). */
  Span allowed(BigInteger[] sums, int k) {
    Span allowed = fromCosines(sums, k);
    if (k % 2 == 0) {
      // Family 1: z^(k−2)·(z² − 4q) ≤ 0.
      allowed = allowed.atMost(sums[k - 2].multiply(q).shiftLeft(2));
    }
    if (allowed.isEmpty()) {
      return allowed;
    }
    // Family 4 is family 3 for the negatives of the numbers.
    BigInteger[] reflected = new BigInteger[k];
    for (int j = 0; j < k; j++) {
      reflected[j] = j % 2 == 0 ? sums[j] : sums[j].negate();
    }
    allowed = fromDistances(sums, k, allowed);
    return k % 2 == 0
        ? fromDistances(reflected, k, allowed)
        : negate(fromDistances(reflected, k, negate(allowed)));
  }

  private static Span negate(Span span) {
    return Span.of(span.last().negate(), span.first().negate());
  }

  /** Family 2: |D_k| ≤ 2·q^(k/2) and, as |z² − 2q| ≤ 2q, |(z² − 2q)·D_(k−2)| ≤ 4·q^(k/2). */
  private Span fromCosines(BigInteger[] sums, int k) {
    Element power = k % 2 == 0 ? Element.of(ONE) : ring.root();
    Element size = power.times(q.pow(k / 2).multiply(sums[0]).shiftLeft(1));
    Span allowed = around(knownPart(chebyshev(k), sums, 0, k), size);
    if (k <= 2) {
      // For k = 2 the second inequality is twice the first.
      return allowed;
    }
    BigInteger[] factor = chebyshev(k - 2);
    BigInteger known =
        knownPart(factor, sums, 2, k)
            .subtract(knownPart(factor, sums, 0, k).multiply(q).shiftLeft(1));
    return allowed.within(around(known, size.times(TWO)));
  }

  /** The integers s with |s + known| ≤ size. */
  private Span around(BigInteger known, Element size) {
    BigInteger radius = ring.floor(size);
    return Span.of(radius.add(known).negate(), radius.subtract(known));
  }

  /** The sum of z^shift·f(z) over the numbers, without its term in s_k. */
  private static BigInteger knownPart(BigInteger[] f, BigInteger[] sums, int shift, int k) {
    BigInteger total = ZERO;
    for (int j = 0; j < f.length && j + shift < k; j++) {
      total = total.add(f[j].multiply(sums[j + shift]));
    }
    return total;
  }

  /** Family 3, on the power sums s′ of the distances z + 2√q, which lie in [0, 4√q]. */
  private Span fromDistances(BigInteger[] sums, int k, Span allowed) {
    Element known = distanceSum(sums, k, k).negate();
    Element previous = distanceSum(sums, k - 1, k);
    Span narrowed = allowed.atMost(ring.floor(ring.multiply(previous, end).times(TWO).add(known)));
    Element earlier = k < 2 ? Element.of(ZERO) : distanceSum(sums, k - 2, k);
    if (ring.signum(earlier) <= 0) {
      return narrowed;
    }
    // Cauchy–Schwarz: s′_k ≥ s′_(k−1)² / s′_(k−2).
    Element least = ring.multiply(previous, previous).add(ring.multiply(known, earlier));
    return narrowed.atLeast(ring.floorDivide(least.negate(), earlier).negate());
  }

  /** s′_i, without its term in s_k. */
  private Element distanceSum(BigInteger[] sums, int i, int k) {
    Element[] weights = binomials(i);
    Element total = Element.of(ZERO);
    for (int j = 0; j <= i && j < k; j++) {
      total = total.add(weights[j].times(sums[j]));
    }
    return total;
  }

  private BigInteger[] chebyshev(int k) {
    for (int degree = chebyshev.size(); degree <= k; degree++) {
      BigInteger[] row = new BigInteger[degree + 1];
      for (int j = 0; j <= degree; j++) {
        BigInteger raised = j == 0 ? ZERO : chebyshev.get(degree - 1)[j - 1];
        row[j] =
            j > degree - 2 ? raised : raised.subtract(chebyshev.get(degree - 2)[j].multiply(q));
      }
      chebyshev.add(row);
    }
    return chebyshev.get(k);
  }

  private Element[] binomials(int k) {
    for (int degree = binomials.size(); degree <= k; degree++) {
      Element[] above = binomials.get(degree - 1);
      Element[] row = new Element[degree + 1];
      for (int j = 0; j <= degree; j++) {
        Element raised = j == 0 ? Element.of(ZERO) : above[j - 1];
        row[j] = j == degree ? raised : raised.add(ring.multiply(above[j], end));
      }
      binomials.add(row);
    }
    return binomials.get(k);
  }
}
