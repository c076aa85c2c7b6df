package rus.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Scalar;

/** A bound on one value of the polynomial prunes near the root of the tree, and loses nothing. */
class ValueBoundsTest {
  private static LinearForm valueAt(int degree, Rational point) {
    LinearForm form = LinearForm.of(Rational.ZERO);
    for (int power = 0; power <= degree; power++) {
      form = form.add(LinearForm.coefficient(power).multiply(point.pow(power)));
    }
    return form;
  }

  @ParameterizedTest
  @CsvSource({"10, 2, 1, 1", "11, 1, 1, -1", "12, 1, 1, 1", "8, 1, 2, -16"})
  void pruningMatchesFiltering(int degree, long numerator, long denominator, long lead) {
    Family family =
        new Family.Circle(
            degree, Rational.of(numerator, denominator), Family.Sign.EITHER, BigInteger.ONE);
    Problem whole =
        new Problem(
            family,
            List.of(Constraint.congruence(degree, BigInteger.valueOf(lead), BigInteger.ZERO)));
    List<Polynomial> members = Engine.search(whole, Options.defaults()).solutions();
    Random random = new Random(degree);
    for (int round = 0; round < 6; round++) {
      Rational point =
          Rational.of(
              (1 + random.nextInt(4)) * (random.nextBoolean() ? 1L : -1L), round % 3 == 0 ? 3 : 1);
      List<Polynomial> sample = members.size() < 2000 ? members : members.subList(0, 2000);
      Comparator<Polynomial> byValue = Comparator.comparing(member -> member.evaluate(point));
      // The extreme values are the ones that come nearest to the bounds.
      Scalar value =
          sample.stream()
              .max(random.nextBoolean() ? byValue : byValue.reversed())
              .orElseThrow()
              .evaluate(point);
      LinearForm form =
          valueAt(degree, point)
              .subtract(value)
              .multiply(Rational.of(random.nextBoolean() ? 2 : -3));
      Constraint bound =
          new Constraint.Linear(form, round % 2 == 0 ? Relation.ZERO : Relation.NONNEGATIVE);
      assertThat(Engine.search(whole.and(bound), Options.defaults()).solutions())
          .as("%s", bound)
          .isEqualTo(members.stream().filter(bound::holds).toList());
    }
  }

  @Test
  void impossibleValuesAndPowerSumsEndTheSearchAtOnce() {
    LinearForm tooLarge = LinearForm.powerSum(10).subtract(Rational.of(40 * 32));
    for (Constraint impossible :
        List.of(
            new Constraint.Linear(
                valueAt(40, Rational.ONE).multiply(Rational.of(-1)), Relation.NONNEGATIVE),
            new Constraint.Linear(tooLarge, Relation.POSITIVE))) {
      Result result =
          Engine.search(
              Problem.weil(40, BigInteger.TWO).and(impossible),
              Options.defaults().withNodeLimit(10));
      assertThat(result.verdict()).isEqualTo(Result.Verdict.NONE);
    }
  }

  @Test
  void findsTheCandidatesWithOnePointInASmallPartOfTheTree() {
    Problem whole = Problem.weil(12, BigInteger.TWO);
    Constraint onePoint =
        new Constraint.Linear(valueAt(12, Rational.ONE).subtract(Rational.ONE), Relation.ZERO);
    Result pruned = Engine.search(whole.and(onePoint), Options.defaults());
    Result filtered =
        Engine.search(
            whole.and(
                new Constraint.Filter(
                    13, member -> member.evaluate(Rational.ONE).equals(Rational.ONE))),
            Options.defaults());
    assertThat(pruned.solutions()).isNotEmpty().isEqualTo(filtered.solutions());
    assertThat(pruned.nodes().longValue()).isLessThan(filtered.nodes().longValue() / 5);
  }
}
