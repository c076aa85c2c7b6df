package rus.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Symmetry;

/** A solution that is put into a problem is always found. */
class PlantedSolutionTest {
  private static final int EFFORT = Integer.getInteger("effort", 1);

  @ParameterizedTest
  @CsvSource({
    "2, 12, 3, 150",
    "2, 12, 70, 150",
    "13, 30, 5, 30",
    "13, 30, 70, 10",
    "31, 70, 12, 4",
    "119, 120, 2, 2",
    "120, 120, 70, 1"
  })
  void underRandomModuli(int leastDegree, int mostDegree, int bits, int rounds) {
    Random random = new Random(1000L * mostDegree + bits);
    for (int round = 0; round < rounds * EFFORT; round++) {
      int degree = leastDegree + random.nextInt(mostDegree - leastDegree + 1);
      BigInteger q =
          round == 0
              ? BigInteger.ONE.shiftLeft(bits)
              : new BigInteger(1 + random.nextInt(bits), random).add(BigInteger.ONE);
      q = degree % 2 == 1 || random.nextInt(4) == 0 ? Integers.sqrt(q).pow(2) : q;
      Planted planted = Planted.random(degree, q, random);
      Problem problem = planted.problem(moduli(degree, q, random));
      Result found = Engine.search(problem, Options.defaults());
      assertThat(found.solutions()).as("%s", planted).contains(planted.solution()).isSorted();
      if (degree <= 30) {
        assertThat(Engine.search(problem, Options.defaults().withMethod(Method.EXACT)).solutions())
            .as("%s", planted)
            .isEqualTo(found.solutions());
      }
    }
  }

  /**
   * Steps, offsets and indices here overflow or underflow a double, and each level shifts the next.
   */
  @ParameterizedTest
  @CsvSource({"4, 8, 1100, 40", "4, 12, 60, 100", "26, 30, 50, 4"})
  void withCoupledLevelsAndHugeNumbers(int leastDegree, int mostDegree, int bits, int rounds) {
    Random random = new Random(bits);
    for (int round = 0; round < rounds * EFFORT; round++) {
      int degree = 2 * ((leastDegree + random.nextInt(mostDegree - leastDegree + 1)) / 2);
      BigInteger q = new BigInteger(1 + random.nextInt(bits), random).add(BigInteger.ONE);
      Planted planted = Planted.random(degree, q, random);
      List<BigInteger> moduli = moduli(degree, q, random);
      Problem problem = planted.problem(List.of(BigInteger.ZERO));
      for (int k = 1; k <= degree / 2; k++) {
        LinearForm form =
            LinearForm.coefficient(degree - k)
                .add(
                    LinearForm.coefficient(degree - k + 1)
                        .multiply(Rational.of(random.nextInt(99) - 49)));
        form = form.subtract(form.evaluate(planted.solution()));
        if (random.nextInt(4) == 0) {
          // Neighbouring values, which no double tells apart when q is large.
          LinearForm one = LinearForm.of(Rational.ONE);
          problem =
              problem.and(
                  new Constraint.Linear(one.add(form), Relation.NONNEGATIVE),
                  new Constraint.Linear(one.subtract(form), Relation.NONNEGATIVE));
        } else {
          BigInteger modulus =
              moduli.get(k).signum() == 0 ? BigInteger.ONE.shiftLeft(5000) : moduli.get(k);
          problem =
              problem.and(
                  new Constraint.Linear(
                      form.multiply(Rational.of(modulus).inverse()), Relation.INTEGER));
        }
      }
      List<Polynomial> found = Engine.search(problem, Options.defaults()).solutions();
      assertThat(found)
          .as("%s", planted)
          .contains(planted.solution())
          .isEqualTo(
              Engine.search(problem, Options.defaults().withMethod(Method.EXACT)).solutions());
    }
  }

  /** Moduli that divide nothing in particular, and leave a handful of values at a few levels. */
  private static List<BigInteger> moduli(int degree, BigInteger q, Random random) {
    List<BigInteger> moduli = new ArrayList<>(List.of(BigInteger.ZERO));
    for (int k = 1; k <= degree / 2; k++) {
      BigInteger width =
          Integers.sqrt(q.pow(k))
              .multiply(BigInteger.valueOf(2L * degree))
              .divide(BigInteger.valueOf(k));
      int parts = random.nextInt(degree / 2) < 3 ? 1 + random.nextInt(12) : 1;
      BigInteger modulus =
          width.divide(BigInteger.valueOf(parts)).add(BigInteger.valueOf(1 + random.nextInt(5)));
      moduli.add(random.nextInt(5) == 0 ? BigInteger.ZERO : modulus);
    }
    return moduli;
  }

  /** One step of the last coefficient is far below what a double resolves in most of these. */
  @ParameterizedTest
  @CsvSource({"2, 8, 70, 200", "9, 20, 40, 30", "21, 50, 8, 6"})
  void lastRangeEndsExactlyWhereTheRootsLeaveTheCircle(
      int leastDegree, int mostDegree, int bits, int rounds) {
    Random random = new Random(mostDegree);
    for (int round = 0; round < rounds * EFFORT; round++) {
      int degree = 2 * ((leastDegree + 1 + random.nextInt(mostDegree - leastDegree)) / 2);
      BigInteger q = new BigInteger(1 + random.nextInt(bits), random).add(BigInteger.ONE);
      Planted planted = Planted.random(degree, q, random);
      if (planted.solution().coefficient(0).signum() < 0) {
        continue;
      }
      Problem problem = planted.lastLevelModulo(BigInteger.ONE);
      BigInteger count = Engine.count(problem, Options.defaults()).count();
      Polynomial first = Engine.search(problem, Options.defaults().withLimit(1)).solutions().get(0);
      Polynomial step = Polynomial.monomial(Rational.ONE, degree / 2);
      Polynomial last = first.add(step.multiply(Rational.of(count.subtract(BigInteger.ONE))));
      assertThat(planted.solution()).isBetween(first, last);
      assertThat(List.of(first, last))
          .as("%s", planted)
          .allMatch(end -> Symmetry.hasRootsOnCircle(end, Rational.of(q)));
      assertThat(List.of(first.subtract(step), last.add(step)))
          .as("%s", planted)
          .noneMatch(end -> Symmetry.hasRootsOnCircle(end, Rational.of(q)));
      assertThat(Engine.count(problem, Options.defaults().withMethod(Method.EXACT)).count())
          .isEqualTo(count);
    }
  }
}
