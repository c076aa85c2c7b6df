package rus.search.internal.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import rus.algebra.Integers;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.search.Constraint;
import rus.search.Family;
import rus.search.LinearForm;
import rus.search.Relation;

/**
 * What a bound on one value P(a), such as the number of points P(1), says about the first few power
 * sums. The value reads every coefficient, so by itself it would prune only at the last level.
 *
 * <p>For |a| > √q, log|P(a)| = log|lead·a^d| − Σ s_j/(j·a^j), and |s_j| ≤ d·q^(j/2) bounds the
 * terms past any k. A point inside the circle is first reflected in it by the functional equation.
 */
final class ValueBounds {
  /** Nearer to the leaves than this, testing costs more than it saves. */
  private static final int CLEARANCE = 3;

  private static final int GRID = 1 << 10;

  private final int degree;
  private final Rational q;
  private final Family.Sign sign;
  private final Rational lead;
  private final int lastLevel;

  ValueBounds(Family.Circle circle, Family.Sign sign, Rational lead, int lastLevel) {
    degree = circle.degree();
    q = circle.q();
    this.sign = sign;
    this.lead = lead;
    this.lastLevel = lastLevel;
  }

  /** Inequalities on power sums that follow from a constraint; none unless it bounds a value. */
  List<Constraint.Linear> consequences(Constraint.Linear constraint) {
    List<Constraint.Linear> consequences = new ArrayList<>();
    LinearForm form = constraint.form();
    Relation relation = constraint.relation();
    if (lastLevel > CLEARANCE
        && (relation == Relation.ZERO
            || relation == Relation.NONNEGATIVE
            || relation == Relation.POSITIVE)
        && isValue(form)
        && form.constant() instanceof Rational constant
        && form.coefficients().get(0) instanceof Rational weight
        && form.coefficients().get(1) instanceof Rational next) {
      Rational point = next.divide(weight);
      int side = point.pow(2).compareTo(q);
      // No root lies between the point and infinity or 0, so P has the same sign there.
      boolean flips = side > 0 ? point.signum() < 0 && degree % 2 == 1 : sign == Family.Sign.MINUS;
      Rational slope = weight.multiply(Rational.of(lead.signum() * (flips ? -1L : 1L)));
      // The form is slope·|P(a)| + constant, which vanishes where |P(a)| is this.
      Rational size = constant.divide(slope).negate();
      if (side != 0 && size.signum() <= 0 && (slope.signum() < 0 || relation == Relation.ZERO)) {
        consequences.add(new Constraint.Linear(LinearForm.of(Rational.ZERO), Relation.POSITIVE));
      } else if (side != 0 && size.signum() > 0) {
        Rational outside = side > 0 ? point : q.divide(point);
        Rational scale = side > 0 ? point.pow(2 * degree) : q.pow(degree);
        Rational square = size.pow(2).divide(lead.pow(2).multiply(scale));
        addBounds(outside, square, slope.signum(), consequences);
        if (relation == Relation.ZERO) {
          addBounds(outside, square, -slope.signum(), consequences);
        }
      }
    }
    return consequences;
  }

  /** Whether the form reads the coefficients with weights in geometric progression. */
  private boolean isValue(LinearForm form) {
    if (!form.powerSums().isEmpty()
        || form.coefficients().size() != degree + 1
        || form.coefficients().lastKey() != degree) {
      return false;
    }
    List<Scalar> weights = new ArrayList<>(form.coefficients().values());
    for (int i = 1; i < degree; i++) {
      if (!weights.get(i).pow(2).equals(weights.get(i - 1).multiply(weights.get(i + 1)))) {
        return false;
      }
    }
    return true;
  }

  /** Adds what follows from direction·(−Σ s_j/(j·point^j) − log √square) ≥ 0. */
  private void addBounds(
      Rational point, Rational square, int direction, List<Constraint.Linear> bounds) {
    BigInteger grid = BigInteger.valueOf(GRID);
    BigInteger scaled = q.divide(point.pow(2)).multiply(Rational.of(grid.pow(2))).ceil();
    Rational ratio = Rational.of(Integers.sqrt(scaled).add(BigInteger.ONE), grid);
    if (ratio.compareTo(Rational.ONE) >= 0) {
      return;
    }
    Rational room = logarithmAbove(square.pow(-direction)).multiply(Rational.of(1, 2));
    LinearForm head = LinearForm.of(Rational.ZERO);
    Rational largestHead = Rational.ZERO;
    for (int k = 1; k <= lastLevel - CLEARANCE; k++) {
      head =
          head.add(
              LinearForm.powerSum(k).multiply(point.pow(-k).multiply(Rational.of(-direction, k))));
      largestHead = largestHead.add(ratio.pow(k).multiply(Rational.of(degree, k)));
      Rational tail =
          ratio
              .pow(k + 1)
              .multiply(Rational.of(degree, k + 1L))
              .divide(Rational.ONE.subtract(ratio));
      Rational slack = Rational.of(room.add(tail).multiply(Rational.of(grid)).ceil(), grid);
      if (slack.compareTo(largestHead) < 0) {
        bounds.add(new Constraint.Linear(head.add(LinearForm.of(slack)), Relation.NONNEGATIVE));
      }
    }
  }

  /** A number at least the natural logarithm, from the bit lengths of a 64th power. */
  private static Rational logarithmAbove(Rational value) {
    long bits =
        value.numerator().pow(64).bitLength() - (value.denominator().pow(64).bitLength() - 1L);
    return Rational.of(bits * (bits > 0 ? 693_148 : 693_147), 64_000_000);
  }
}
