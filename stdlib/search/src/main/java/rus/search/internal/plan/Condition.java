package rus.search.internal.plan;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import rus.algebra.Integers;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.search.Relation;

/**
 * A linear constraint that the lattice cannot express, at the level where it becomes decidable.
 * Once the earlier indices are chosen, its value is an affine function of that level's index,
 * because the k-th power sum is affine in the k-th coefficient.
 */
final class Condition {
  private final Affine indices;
  private final SortedMap<Integer, Scalar> powerSums;
  private final Relation relation;
  private final int level;

  Condition(Affine indices, SortedMap<Integer, Scalar> powerSums, Relation relation) {
    this.indices = indices;
    this.powerSums = powerSums;
    this.relation = relation;
    level = Math.max(Math.max(0, indices.level()), powerSums.isEmpty() ? 0 : powerSums.lastKey());
  }

  Condition(Affine indices, Relation relation) {
    this(indices, new TreeMap<>(), relation);
  }

  int level() {
    return level;
  }

  /** Whether the indices that meet it form a span; otherwise each is tested by {@link #holds}. */
  boolean narrows() {
    return relation != Relation.NONZERO && relation != Relation.NOT_INTEGER;
  }

  /** For an inequality at level 0, an index above which it fails, if there is one. */
  Optional<BigInteger> ceiling() {
    Scalar slope = indices.weights().get(0);
    return slope.signum() < 0
        ? Optional.of(indices.constant().divide(slope).negate().floor())
        : Optional.empty();
  }

  boolean holds(Path path, PowerSums sums) {
    Scalar index = Rational.of(path.index(level));
    return relation.holds(intercept(path, sums).add(slope(sums).multiply(index)));
  }

  /** The part of the span that meets the condition, given the path's earlier levels. */
  Span narrow(Span span, Path path, PowerSums sums) {
    Scalar slope = slope(sums);
    Scalar intercept = intercept(path, sums);
    if (slope.isZero()) {
      return relation.holds(intercept) ? span : Span.EMPTY;
    }
    if (relation == Relation.INTEGER) {
      BigInteger modulus =
          Integers.lcm(((Rational) slope).denominator(), ((Rational) intercept).denominator());
      Rational scale = Rational.of(modulus);
      return span.solving(
          slope.multiply(scale).floor(), intercept.multiply(scale).floor(), modulus);
    }
    Scalar zero = intercept.divide(slope).negate();
    if (relation == Relation.ZERO) {
      return span.atLeast(zero.ceil()).atMost(zero.floor());
    }
    return slope.signum() > 0
        ? span.atLeast(least(zero))
        : span.atMost(least(zero.negate()).negate());
  }

  /** The least integer that the inequality allows when its value rises through zero there. */
  private BigInteger least(Scalar zero) {
    return relation == Relation.POSITIVE ? zero.floor().add(BigInteger.ONE) : zero.ceil();
  }

  private Scalar slope(PowerSums sums) {
    Scalar slope = indices.weights().get(level);
    Scalar weight = powerSums.get(level);
    return weight == null ? slope : slope.add(weight.multiply(sums.slope(level)));
  }

  private Scalar intercept(Path path, PowerSums sums) {
    Scalar value = indices.constant();
    List<Scalar> weights = indices.weights();
    for (int j = 0; j < level; j++) {
      if (!weights.get(j).isZero() && !path.isZero(j)) {
        value = value.add(weights.get(j).multiply(Rational.of(path.index(j))));
      }
    }
    for (Map.Entry<Integer, Scalar> term : powerSums.entrySet()) {
      int k = term.getKey();
      value = value.add(term.getValue().multiply(k == level ? sums.intercept(k) : sums.value(k)));
    }
    return value;
  }
}
