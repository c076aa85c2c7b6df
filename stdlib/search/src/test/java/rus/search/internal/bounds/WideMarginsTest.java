package rus.search.internal.bounds;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rus.algebra.Polynomials;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.search.Constraint;
import rus.search.Engine;
import rus.search.Family;
import rus.search.Method;
import rus.search.Options;
import rus.search.Planted;
import rus.search.Problem;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Plan;
import rus.search.internal.plan.Tree;

/** The margins of the bounds in integers, which round too. */
class WideMarginsTest {
  /**
   * A quartic b·x^4 + b·x^3 + a·x^2 + ... over F_2 needs b√8 − 4b ≤ a ≤ 4b + b/4. For a Pell number
   * b, the lower end is within 1/b of an integer, so a root is barely on or off the circle.
   */
  @Test
  void anEndOfARangeThatIsAlmostAnIntegerIsRoundedTheRightWay() {
    Family family = new Family.Circle(4, Rational.of(2), Family.Sign.PLUS, ONE);
    BigInteger earlier = ONE;
    for (BigInteger b = TWO; b.bitLength() < 100; ) {
      BigInteger least = b.pow(2).shiftLeft(3).sqrt().add(ONE).subtract(b.shiftLeft(2));
      BigInteger most = b.shiftLeft(2).add(b.shiftRight(2));
      for (BigInteger second : List.of(b, b.negate())) {
        Problem problem =
            new Problem(
                family,
                List.of(Constraint.congruence(4, b, ZERO), Constraint.congruence(3, second, ZERO)));
        for (Method method : List.of(Method.AUTO, Method.EXACT)) {
          assertThat(Engine.count(problem, Options.defaults().withMethod(method)).count())
              .as("%s with %s", method, second)
              .isEqualTo(most.subtract(least).add(ONE));
        }
      }
      BigInteger next = b.shiftLeft(1).add(earlier);
      earlier = b;
      b = next;
    }
  }

  @Test
  void momentsInFixedPointAreWithinTheirStatedError() {
    Random random = new Random(5);
    for (int round = 0; round < 30; round++) {
      BigInteger q = BigInteger.valueOf(2 + random.nextInt(1000));
      Planted planted = Planted.random(4 + 2 * random.nextInt(4), q, random);
      Tree tree = Plan.of(planted.lastLevelModulo(ONE)).branches().get(0).tree(ZERO);
      int n = tree.lastLevel();
      Path path = new Path(n);
      for (int k = 0; k <= n; k++) {
        path.set(k, 0);
      }
      WideMoments moments = new WideMoments(tree, path, new Meter(() -> false));
      assertThat(moments.bound(n).isEmpty()).isFalse();
      BigInteger[] top = new BigInteger[n + 1];
      Arrays.setAll(top, tree::offset);
      List<Scalar> sums = Polynomials.powerSums(Derivatives.asPolynomial(top), n);
      for (int k = 1; k < n; k++) {
        Scalar exact = sums.get(k - 1).divide(Rational.of(tree.q()).sqrt().pow(k));
        Rational unit = Rational.of(BigInteger.valueOf(2L * n), moments.moment(0));
        assertThat(exact.divide(unit).subtract(Rational.of(moments.moment(k))).abs())
            .isLessThanOrEqualTo(Rational.of(moments.momentError()));
      }
    }
  }
}
