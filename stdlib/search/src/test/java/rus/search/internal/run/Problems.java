package rus.search.internal.run;

import java.math.BigInteger;
import java.util.List;
import rus.algebra.Rational;
import rus.search.Constraint;
import rus.search.Family;
import rus.search.IdentifiedTest;
import rus.search.Problem;

/** Problems for the tests of scheduling and checkpoints. */
public final class Problems {
  private Problems() {}

  public static Problem weil(int degree, long q) {
    return Problem.weil(degree, BigInteger.valueOf(q));
  }

  /** Both signs of the functional equation, and one lead, which may be negative. */
  public static Problem bothSigns(int degree, long q, long lead) {
    return new Problem(
        new Family.Circle(degree, Rational.of(q), Family.Sign.EITHER, BigInteger.ONE),
        List.of(Constraint.congruence(degree, BigInteger.valueOf(lead), BigInteger.ZERO)));
  }

  /** A filter on whole members. */
  public static Constraint filter(String identity, Constraint.Test test) {
    return new Constraint.Filter(Integer.MAX_VALUE, IdentifiedTest.of(identity, test));
  }
}
