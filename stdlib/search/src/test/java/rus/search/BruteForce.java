package rus.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.algebra.Sturm;
import rus.algebra.Symmetry;

/** Lists small families by trying every polynomial in a box, with none of the engine's code. */
final class BruteForce {
  private BruteForce() {}

  /** The members whose lead, times the family's denominator, is at most the bound in size. */
  static List<Polynomial> members(Family family, int leadBound) {
    List<Polynomial> members = new ArrayList<>();
    for (int lead = -leadBound; lead <= leadBound; lead++) {
      if (lead == 0) {
        continue;
      }
      List<Scalar> top = new ArrayList<>(List.of(Rational.of(lead)));
      if (family instanceof Family.Circle circle) {
        box(
            top,
            circle.degree() / 2,
            circle.degree(),
            circle.q(),
            half -> addMirrored(circle, half, members));
      } else if (family instanceof Family.RealRooted interval) {
        Rational radius =
            Rational.of(interval.low().pow(2).ceil().max(interval.high().pow(2).ceil()));
        box(
            top,
            family.degree(),
            family.degree(),
            radius,
            all -> {
              Polynomial candidate = descending(all);
              if (Sturm.countRoots(candidate, interval.low(), interval.high()) == family.degree()) {
                members.add(candidate);
              }
            });
      } else {
        Rational q = ((Family.Disk) family).q();
        box(
            top,
            family.degree(),
            family.degree(),
            q,
            all -> {
              if (inDisk(all, q)) {
                members.add(descending(all));
              }
            });
      }
    }
    members.sort(null);
    return members;
  }

  /** Every extension to the given level with |a_k| ≤ C(degree, k)·|a_0|·radius^k. */
  private static void box(
      List<Scalar> top,
      int lastLevel,
      int degree,
      Rational radiusSquared,
      Consumer<List<Scalar>> action) {
    int k = top.size();
    if (k > lastLevel) {
      action.accept(top);
      return;
    }
    Scalar square =
        top.get(0)
            .multiply(Rational.of(Integers.binomial(degree, k)))
            .pow(2)
            .multiply(radiusSquared.pow(k));
    long bound = Integers.sqrt(square.floor()).longValueExact();
    for (long value = -bound; value <= bound; value++) {
      top.add(Rational.of(value));
      box(top, lastLevel, degree, radiusSquared, action);
      top.remove(k);
    }
  }

  private static void addMirrored(
      Family.Circle circle, List<Scalar> half, List<Polynomial> members) {
    int degree = circle.degree();
    for (int sign : new int[] {1, -1}) {
      if (circle.sign() == (sign > 0 ? Family.Sign.MINUS : Family.Sign.PLUS)) {
        continue;
      }
      List<Scalar> all = new ArrayList<>(half);
      for (int k = half.size(); k <= degree; k++) {
        all.add(
            half.get(degree - k)
                .multiply(Rational.of(sign))
                .multiply(circle.q().pow(2 * k - degree).sqrt()));
      }
      Polynomial candidate = descending(all);
      if (candidate.isIntegral()
          && candidate.coefficient(0).signum() == sign * candidate.lead().signum()
          && Symmetry.hasRootsOnCircle(candidate, circle.q())) {
        members.add(candidate.multiply(Rational.of(BigInteger.ONE, circle.denominator())));
      }
    }
  }

  /** Jury's inequalities, for degree at most 2. */
  private static boolean inDisk(List<Scalar> top, Rational q) {
    Polynomial monic = descending(top).monic();
    Scalar constant = monic.coefficient(0);
    if (monic.degree() < 2) {
      return monic.degree() == 0 || constant.pow(2).compareTo(q) <= 0;
    }
    return constant.abs().compareTo(q) <= 0
        && monic.coefficient(1).abs().multiply(q.sqrt()).compareTo(q.add(constant)) <= 0;
  }

  private static Polynomial descending(List<Scalar> top) {
    List<Scalar> ascending = new ArrayList<>(top);
    Collections.reverse(ascending);
    return Polynomial.of(ascending);
  }
}
