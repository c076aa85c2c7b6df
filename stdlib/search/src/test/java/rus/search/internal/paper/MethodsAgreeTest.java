package rus.search.internal.paper;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.search.Constraint;
import rus.search.Ending;
import rus.search.Engine;
import rus.search.Family;
import rus.search.LinearForm;
import rus.search.Method;
import rus.search.Options;
import rus.search.Problem;
import rus.search.Relation;
import rus.search.Result;
import rus.search.SquareRootTreatment;

/** Every method, under every treatment of √q, finds the same solutions. */
class MethodsAgreeTest {
  /** Multiplies the number of random problems: {@code -Deffort=20} for a long run. */
  private static final int EFFORT = Integer.getInteger("effort", 1);

  private static final int NODE_LIMIT = 400;
  private static final int[] PRECISIONS = {1, 2, 7, 32, 32, 32, 60};
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  @Test
  void onCircles() {
    agreeOn(150, MethodsAgreeTest::circle);
  }

  @Test
  void onIntervals() {
    agreeOn(60, MethodsAgreeTest::interval);
  }

  @Test
  void onPlantedSolutionsWithRepeatedRootsAndLargeQ() {
    Random random = new Random(3);
    for (int i = 0; i < 60 * EFFORT; i++) {
      BigInteger q = new BigInteger(i % 2 == 0 ? 3 : 1 + random.nextInt(90), random).add(ONE);
      q = i % 3 == 0 ? q.pow(2) : q;
      Polynomial planted = plant(random, q, 1 + random.nextInt(i % 10 == 0 ? 12 : 6));
      Problem problem = around(planted, q, random);
      assertThat(agree(problem, random)).contains(planted);
    }
  }

  @Test
  void rootFindingCountsARangeWithoutWalkingIt() {
    Problem problem = Problem.weil(2, BigInteger.TEN.pow(61)).and(new Constraint.Squarefree());
    BigInteger radius = Integers.sqrt(BigInteger.TEN.pow(61).shiftLeft(2));
    assertThat(Engine.count(problem, ONE_THREAD.withMethod(Method.ROOT_FINDING)).count())
        .isEqualTo(radius.shiftLeft(1).add(ONE));
  }

  @ParameterizedTest
  @EnumSource(names = {"ROOT_FINDING", "POWER_SUMS"})
  void theWiderIntervalsAreScreened(Method method) {
    // Here 2√q is just under 2·10^6, so both wider intervals hold two integers too many.
    Problem problem =
        Problem.weil(2, BigInteger.valueOf(999_999_999_999L))
            .and(Constraint.congruence(1, ZERO, BigInteger.valueOf(1_000_000)));
    for (SquareRootTreatment treatment : SquareRootTreatment.values()) {
      Result result =
          Engine.count(problem, ONE_THREAD.withMethod(method).withSquareRoot(treatment));
      assertThat(result.count()).isEqualTo(3);
      assertThat(result.leaves()).isEqualTo(treatment == SquareRootTreatment.FIELD ? 3 : 5);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ROOT_FINDING", "POWER_SUMS"})
  void aDiskIsRefusedEvenIfItIsEmpty(Method method) {
    Problem problem = new Problem(new Family.Disk(3, Rational.ONE), List.of(fix(3, 1), fix(3, 2)));
    Options options = ONE_THREAD.withMethod(method);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Engine.stream(problem, options))
        .withMessageContaining("disk");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Engine.estimate(problem, options))
        .withMessageContaining("disk");
  }

  @ParameterizedTest
  @EnumSource(names = {"ROOT_FINDING", "POWER_SUMS"})
  void aSearchCanBeCancelled(Method method) {
    AtomicInteger asked = new AtomicInteger();
    Options options =
        ONE_THREAD.withMethod(method).withCancellation(() -> asked.incrementAndGet() > 200);
    assertThat(Engine.count(Problem.weil(80, BigInteger.TWO), options).ending())
        .isEqualTo(Ending.CANCELLED);
  }

  /** Compares so many problems of modest size, which must not all be trivial. */
  private static void agreeOn(int problems, Function<Random, Problem> generator) {
    Random random = new Random(problems);
    int solutions = 0;
    for (int done = 0; done < problems * EFFORT; ) {
      Problem problem = generator.apply(random);
      if (Engine.search(problem, ONE_THREAD.withNodeLimit(NODE_LIMIT)).complete()) {
        solutions += agree(problem, random).size();
        done++;
      }
    }
    assertThat(solutions).isGreaterThan(10 * problems);
  }

  private static List<Polynomial> agree(Problem problem, Random random) {
    List<Polynomial> expected =
        Engine.search(problem, ONE_THREAD.withMethod(Method.EXACT)).solutions();
    assertThat(Engine.search(problem, ONE_THREAD).solutions())
        .as("AUTO on %s", problem)
        .isEqualTo(expected);
    for (Method method : List.of(Method.ROOT_FINDING, Method.POWER_SUMS)) {
      for (SquareRootTreatment treatment : SquareRootTreatment.values()) {
        int precision = PRECISIONS[random.nextInt(PRECISIONS.length)];
        Options options =
            Options.defaults()
                .withThreads(1 + random.nextInt(2))
                .withMethod(method)
                .withSquareRoot(treatment)
                .withPrecision(precision);
        String name = method + " " + treatment + " " + precision + " on " + problem;
        assertThat(Engine.search(problem, options).solutions()).as(name).isEqualTo(expected);
        if (random.nextInt(3) == 0) {
          assertThat(Engine.count(problem, options).count()).as(name).isEqualTo(expected.size());
        }
      }
    }
    return expected;
  }

  private static Constraint fix(int power, long value) {
    return Constraint.congruence(power, BigInteger.valueOf(value), ZERO);
  }

  private static Problem circle(Random random) {
    int degree = 1 + random.nextInt(10);
    Rational q =
        switch (random.nextInt(5)) {
          case 0 -> Rational.ONE;
          case 1 -> Rational.of(1 + random.nextInt(3), 1 + random.nextInt(2)).pow(2);
          case 2 -> Rational.of(1 + random.nextInt(5), 1 + random.nextInt(3));
          default -> Rational.of(2 + random.nextInt(10));
        };
    Family.Sign sign = List.of(Family.Sign.values()).get(random.nextInt(3));
    long unit = q.denominator().pow(degree / 2).longValueExact();
    return constrain(new Family.Circle(degree, q, sign, ONE), unit, random);
  }

  private static Problem interval(Random random) {
    Scalar surd = random.nextBoolean() ? Rational.ONE : Rational.of(2 + random.nextInt(5)).sqrt();
    Scalar centre = Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(2));
    Scalar high = centre.add(surd.multiply(Rational.of(2 + random.nextInt(3), 2)));
    Scalar low = centre.subtract(random.nextBoolean() ? high.subtract(centre) : Rational.of(2));
    return constrain(new Family.RealRooted(1 + random.nextInt(5), low, high), 1, random);
  }

  private static Problem constrain(Family family, long leadUnit, Random random) {
    int degree = family.degree();
    List<Constraint> constraints = new ArrayList<>();
    long lead = leadUnit * (1 + random.nextInt(3)) * (random.nextInt(4) == 0 ? -1 : 1);
    if (random.nextInt(4) == 0) {
      LinearForm top = LinearForm.coefficient(degree).multiply(Rational.of(1, lead));
      constraints.add(new Constraint.Linear(top, Relation.POSITIVE));
      constraints.add(
          new Constraint.Linear(LinearForm.of(Rational.of(2)).subtract(top), Relation.NONNEGATIVE));
    } else {
      constraints.add(fix(degree, lead));
    }
    for (int power = degree - 1; power > 0; power--) {
      if (random.nextInt(2 * power > degree ? 2 : 8) == 0) {
        BigInteger residue = BigInteger.valueOf(random.nextInt(5) - 2);
        constraints.add(
            Constraint.congruence(power, residue, BigInteger.valueOf(random.nextInt(8))));
      }
    }
    if (random.nextInt(4) == 0) {
      constraints.add(new Constraint.Squarefree());
    }
    if (random.nextInt(6) == 0) {
      constraints.add(new Constraint.NoCyclotomicFactor());
    }
    if (random.nextInt(6) == 0) {
      constraints.add(new Constraint.Linear(LinearForm.powerSum(2), Relation.NONNEGATIVE));
    }
    return new Problem(family, constraints);
  }

  /** A product of n factors x² + ax + q; some repeat, nearly repeat, or have the extreme a. */
  private static Polynomial plant(Random random, BigInteger q, int n) {
    BigInteger end = Integers.sqrt(q.shiftLeft(2));
    Polynomial product = Polynomial.ONE;
    BigInteger a = ZERO;
    for (int i = 0; i < n; i++) {
      a =
          switch (random.nextInt(8)) {
            case 0 -> a;
            case 1 -> a.add(ONE).min(end);
            case 2 -> random.nextBoolean() ? end : end.negate();
            default ->
                new BigInteger(end.bitLength() + 8, random).mod(end.shiftLeft(1)).subtract(end);
          };
      product = product.multiply(Polynomial.ofIntegers(q, a, ONE));
    }
    return product;
  }

  /** Congruences that leave a few values for each coefficient, or fix it. */
  private static Problem around(Polynomial planted, BigInteger q, Random random) {
    int degree = planted.degree();
    Problem problem = Problem.weil(degree, q);
    for (int k = 1; 2 * k <= degree; k++) {
      BigInteger room = Integers.sqrt(q.pow(k)).multiply(BigInteger.valueOf(degree));
      BigInteger modulus =
          random.nextInt(4) == 0
              ? ZERO
              : room.divide(BigInteger.valueOf(k)).add(BigInteger.valueOf(random.nextInt(3)));
      problem =
          problem.and(
              Constraint.congruence(degree - k, planted.coefficient(degree - k).floor(), modulus));
    }
    return problem;
  }
}
