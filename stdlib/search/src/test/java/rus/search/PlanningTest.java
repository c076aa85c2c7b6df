package rus.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import rus.algebra.Rational;

class PlanningTest {
  private static String roleOfNoCyclotomicFactor(Problem problem) {
    Problem both = problem.and(new Constraint.Squarefree(), new Constraint.NoCyclotomicFactor());
    return Engine.explain(both).roles().get(both.constraints().size() - 1);
  }

  @Test
  void theRoleOfNoCyclotomicFactorDependsOnTheRegionAlone() {
    assertThat(roleOfNoCyclotomicFactor(Problem.weil(4, BigInteger.ONE))).startsWith("prunes");
    assertThat(roleOfNoCyclotomicFactor(Problem.weil(4, BigInteger.TWO))).isEqualTo("always holds");
    Family disk = new Family.Disk(3, Rational.ONE);
    assertThat(roleOfNoCyclotomicFactor(new Problem(disk, RandomConstraints.leadAtMost(disk, 2))))
        .isEqualTo("filters");
  }

  @Test
  void familiesWithEnormousCoefficientsAreRefused() {
    Rational huge = Rational.of(10).pow(10_000);
    for (ThrowingCallable family :
        List.<ThrowingCallable>of(
            () -> new Family.Circle(1000, huge, Family.Sign.PLUS, BigInteger.ONE),
            () -> new Family.Disk(1000, huge.inverse()),
            () -> new Family.RealRooted(1000, Rational.ZERO, huge),
            () -> new Family.RealRooted(1000, huge.negate(), Rational.ZERO))) {
      assertThatThrownBy(family).hasMessageContaining("too large");
    }
    assertThat(Engine.count(Problem.weil(2, huge.floor()), Options.defaults()).count())
        .isEqualTo(BigInteger.TEN.pow(5000).shiftLeft(2).add(BigInteger.ONE));
  }
}
