package rus.search.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.search.Constraint;
import rus.search.Engine;
import rus.search.Family;
import rus.search.Method;
import rus.search.Options;
import rus.search.Problem;
import rus.search.Result;

/** The leaf counts of the paper's two tables. A 0 marks an entry that takes too long here. */
class PaperTablesTest {
  private static final Polynomial K3 =
      Polynomial.of(3, 5, 6, 7, 5, 4, 2, -1, -3, -5, -5, -5, -5, -3, -1, 2, 4, 5, 7, 6, 5, 3)
          .quotient(Polynomial.of(1, 1));

  @ParameterizedTest
  @CsvSource({
    "ROOT_FINDING, 1, 0, 3858, 38, 2",
    "ROOT_FINDING, 2, 0, 3784, 38, 2",
    "ROOT_FINDING, 3, 4714, 63, 6, 1",
    "ROOT_FINDING, 4, 1838, 51, 6, 1",
    "ROOT_FINDING, 5, 612, 32, 5, 1",
    // The paper prints 1157 and 6 in this row, which its inequalities do not give.
    "POWER_SUMS, 1, 1503, 8, 1, 1",
    "POWER_SUMS, 2, 347, 2, 1, 1",
    "POWER_SUMS, 3, 117, 1, 1, 1",
    "POWER_SUMS, 4, 53, 1, 1, 1",
    "POWER_SUMS, 5, 23, 1, 1, 1"
  })
  void aRowHasItsLeaves(Method method, int j, int mod9, int mod27, int mod81, int mod243) {
    int[] leaves = {mod9, mod27, mod81, mod243};
    for (int i = 2; i <= 5; i++) {
      if (leaves[i - 2] > 0) {
        Result result = Engine.search(lift(i, j), Options.defaults().withMethod(method));
        assertThat(result.solutions()).containsExactly(K3);
        assertThat(result.leaves()).as("mod 3^%d T^%d", i, j).isEqualTo(leaves[i - 2]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1", "5", "47", "48", "200"})
  void theMaximalTreeDoesNotDependOnThePrecision(int precision) {
    Options options = Options.defaults().withMethod(Method.ROOT_FINDING).withPrecision(precision);
    assertThat(Engine.count(lift(2, 5), options).leaves()).isEqualTo(612);
  }

  private static Problem lift(int i, int j) {
    List<Constraint> constraints = new ArrayList<>();
    for (int power = 0; power <= K3.degree(); power++) {
      BigInteger modulus = power < j ? BigInteger.ZERO : BigInteger.valueOf(3).pow(i);
      constraints.add(Constraint.congruence(power, K3.coefficient(power).floor(), modulus));
    }
    return new Problem(
        new Family.Circle(20, Rational.ONE, Family.Sign.PLUS, BigInteger.ONE), constraints);
  }
}
