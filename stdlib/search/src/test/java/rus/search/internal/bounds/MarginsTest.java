package rus.search.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rus.search.Planted;
import rus.search.Problem;
import rus.search.internal.plan.Branch;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Plan;
import rus.search.internal.plan.Span;
import rus.search.internal.plan.Tree;

/**
 * On problems whose solutions sit on the edge of a bound, the kernel is right with its proved
 * margins and wrong without any one of them.
 */
class MarginsTest {
  private static final int ROUNDS = 1500;

  /** A tree with one node at each level but the last, and the exact children of the deepest. */
  private record Edge(Tree tree, Span children) {
    static Edge of(Problem problem) {
      Branch branch = Plan.of(problem).branches().get(0);
      Tree tree = branch.tree(BigInteger.ZERO);
      Path path = new Path(tree.lastLevel());
      return new Edge(tree, descend(tree, path, Kernels.exact(tree, path, new Meter(() -> false))));
    }

    boolean isRightWith(UnaryOperator<Margins> change) {
      Path path = new Path(tree.lastLevel());
      Margins margins = change.apply(Margins.proved(tree.lastLevel()));
      Span found =
          descend(tree, path, new FloatBounder(tree, path, new Meter(() -> false), margins));
      return found.equals(children);
    }

    private static Span descend(Tree tree, Path path, Bounder bounder) {
      Range range = new Range();
      for (int level = 1; level <= tree.lastLevel(); level++) {
        path.set(level - 1, 0);
        bounder.bound(level, range);
        if (range.count() == 0) {
          return Span.EMPTY;
        }
      }
      return range.span();
    }
  }

  private static final List<Edge> EDGES = edges();

  private static List<Edge> edges() {
    Random random = new Random(11);
    List<Edge> edges = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      BigInteger q =
          new BigInteger(1 + random.nextInt(round % 2 == 0 ? 6 : 50), random).add(BigInteger.ONE);
      Planted planted =
          Planted.random(
              4 + 2 * random.nextInt(round % 10 == 0 ? 12 : 4),
              random.nextBoolean() ? q : q.pow(2),
              random);
      edges.add(
          Edge.of(
              planted.lastLevelModulo(
                  BigInteger.ONE.shiftLeft(random.nextInt(1 + q.bitLength() * 3)))));
    }
    return edges;
  }

  @Test
  void provedMarginsAreEnough() {
    assertThat(EDGES)
        .allMatch(edge -> !edge.children().isEmpty() && edge.isRightWith(margins -> margins));
  }

  static Stream<Named<UnaryOperator<Margins>>> removals() {
    return Stream.of(
        Named.of("moments", m -> new Margins(0, m.predictor(), m.value(), m.shape(), m.index())),
        Named.of("predictor", m -> new Margins(m.moments(), 0, m.value(), m.shape(), m.index())),
        Named.of("value", m -> new Margins(m.moments(), m.predictor(), 0, m.shape(), m.index())),
        Named.of("shape", m -> new Margins(m.moments(), m.predictor(), m.value(), 0, m.index())),
        Named.of("index", m -> new Margins(m.moments(), m.predictor(), m.value(), m.shape(), 0)));
  }

  @ParameterizedTest
  @MethodSource("removals")
  void eachMarginIsNeeded(UnaryOperator<Margins> removal) {
    assertThat(EDGES.stream().filter(edge -> !edge.isRightWith(removal)).count()).isPositive();
  }
}
