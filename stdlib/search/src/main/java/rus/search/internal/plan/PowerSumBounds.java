package rus.search.internal.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.search.Constraint;
import rus.search.Family;
import rus.search.LinearForm;
import rus.search.Problem;
import rus.search.Relation;

/** Finds contradictions among the equations and inequalities on power sums before any search. */
final class PowerSumBounds {
  private PowerSumBounds() {}

  /** False only if the problem has no solution. */
  static boolean mayHold(Problem problem) {
    List<Constraint.Linear> constraints = new ArrayList<>();
    SortedSet<Integer> powers = new TreeSet<>();
    for (Constraint constraint : problem.constraints()) {
      if (constraint instanceof Constraint.Linear linear
          && linear.form().coefficients().isEmpty()) {
        constraints.add(linear);
        powers.addAll(linear.form().powerSums().keySet());
      }
    }
    if (powers.isEmpty()) {
      return true;
    }
    Elimination system = new Elimination(powers.size(), /* integral= */ false);
    for (int k : powers) {
      // |s_k| is at most the degree times the k-th power of the largest size of a root.
      BigInteger square =
          radiusSquared(problem.family())
              .pow(k)
              .multiply(Rational.of(problem.family().degree()).pow(2))
              .ceil();
      LinearForm bound = LinearForm.of(Rational.of(Rational.of(square).sqrt().ceil()));
      system.add(
          over(powers, bound.add(LinearForm.powerSum(k))).cleared(),
          false,
          Elimination.Source.FAMILY);
      system.add(
          over(powers, bound.subtract(LinearForm.powerSum(k))).cleared(),
          false,
          Elimination.Source.FAMILY);
    }
    for (Constraint.Linear constraint : constraints) {
      Affine function = over(powers, constraint.form());
      Relation relation = constraint.relation();
      boolean ordered =
          relation == Relation.ZERO
              || relation == Relation.NONNEGATIVE
              || relation == Relation.POSITIVE;
      if (ordered && function.isRational()) {
        system.add(function.cleared(), relation == Relation.POSITIVE, Elimination.Source.GIVEN);
        if (relation == Relation.ZERO) {
          system.add(function.map(Scalar::negate).cleared(), false, Elimination.Source.GIVEN);
        }
      }
    }
    return system.run();
  }

  private static Affine over(SortedSet<Integer> powers, LinearForm form) {
    List<Scalar> weights = new ArrayList<>();
    for (int k : powers) {
      weights.add(form.powerSums().getOrDefault(k, Rational.ZERO));
    }
    return new Affine(form.constant(), weights);
  }

  private static Rational radiusSquared(Family family) {
    if (family instanceof Family.RealRooted interval) {
      return Rational.of(interval.low().pow(2).ceil().max(interval.high().pow(2).ceil()));
    }
    return family instanceof Family.Circle circle ? circle.q() : ((Family.Disk) family).q();
  }
}
