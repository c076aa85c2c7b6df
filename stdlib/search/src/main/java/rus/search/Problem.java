package rus.search;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import rus.algebra.Rational;

/**
 * The members of a family that meet every constraint. The constraints must confine the leading
 * coefficient to a finite set.
 */
public record Problem(Family family, List<Constraint> constraints) implements Serializable {
  public Problem {
    constraints = List.copyOf(constraints);
  }

  /**
   * The monic integer polynomials with all roots on |z| = √q and functional equation of sign +1.
   */
  public static Problem weil(int degree, BigInteger q) {
    return new Problem(
        new Family.Circle(degree, Rational.of(q), Family.Sign.PLUS, BigInteger.ONE),
        List.of(Constraint.congruence(degree, BigInteger.ONE, BigInteger.ZERO)));
  }

  /** This problem with further constraints. */
  public Problem and(Constraint... more) {
    List<Constraint> all = new ArrayList<>(constraints);
    all.addAll(List.of(more));
    return new Problem(family, all);
  }
}
