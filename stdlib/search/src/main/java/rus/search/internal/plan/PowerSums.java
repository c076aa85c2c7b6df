package rus.search.internal.plan;

import java.math.BigInteger;
import rus.algebra.Rational;

/** The exact power sums of the member along a path, by Newton's identities, kept between nodes. */
final class PowerSums {
  private final Members members;
  private final Path path;
  private final Rational[] ratios;
  private final Rational[] values;
  private final Rational[] intercepts;
  private final long[] valueStamps;
  private final long[] interceptStamps;

  PowerSums(Members members, Path path, int lastLevel) {
    this.members = members;
    this.path = path;
    ratios = new Rational[lastLevel + 1];
    values = new Rational[lastLevel + 1];
    intercepts = new Rational[lastLevel + 1];
    valueStamps = new long[lastLevel + 1];
    interceptStamps = new long[lastLevel + 1];
  }

  /** The k-th power sum, once level k is chosen. */
  Rational value(int k) {
    if (valueStamps[k] != path.stamp(k)) {
      values[k] = intercept(k).add(slope(k).multiply(Rational.of(path.index(k))));
      ratios[k] = overLead(members.topNumerator(k, k + 1, path));
      valueStamps[k] = path.stamp(k);
    }
    return values[k];
  }

  /** What the k-th power sum would be with index 0 at level k. */
  Rational intercept(int k) {
    if (interceptStamps[k] != path.stamp(k - 1)) {
      Rational sum = overLead(members.topNumerator(k, k, path)).multiply(Rational.of(k));
      if (k > 1) {
        value(k - 1);
      }
      for (int i = 1; i < k; i++) {
        sum = sum.add(ratios[i].multiply(values[k - i]));
      }
      intercepts[k] = sum.negate();
      interceptStamps[k] = path.stamp(k - 1);
    }
    return intercepts[k];
  }

  /** How much the k-th power sum grows with the index at level k. */
  Rational slope(int k) {
    return overLead(members.topStep(k).multiply(BigInteger.valueOf(-k)));
  }

  private Rational overLead(BigInteger numerator) {
    return Rational.of(numerator, members.topNumerator(0, 1, path));
  }
}
