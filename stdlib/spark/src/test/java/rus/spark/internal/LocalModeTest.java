package rus.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.search.ClusterException;
import rus.search.Constraint;
import rus.search.Ending;
import rus.search.Engine;
import rus.search.Family;
import rus.search.Options;
import rus.search.Problem;
import rus.search.Result;

/** Spark's tasks give what threads give. */
@Timeout(300)
class LocalModeTest {
  private static final Options HERE = Options.defaults();
  private static final Options SPARK = HERE.withCluster("local[2]");
  private static final Problem ONE_SIGN = Problem.weil(10, BigInteger.valueOf(3));
  private static final Problem ENDLESS = Problem.weil(40, BigInteger.TWO);
  private static final Problem BOTH_SIGNS =
      new Problem(
          new Family.Circle(12, Rational.ONE, Family.Sign.EITHER, BigInteger.ONE),
          List.of(Constraint.congruence(12, BigInteger.valueOf(-3), BigInteger.ZERO)));

  private static void assertSame(Result actual, Result expected) {
    assertThat(actual.solutions()).isEqualTo(expected.solutions());
    assertThat(List.of(actual.count(), actual.nodes(), actual.leaves(), actual.ending()))
        .isEqualTo(
            List.of(expected.count(), expected.nodes(), expected.leaves(), expected.ending()));
  }

  private static Problem filtered(Problem problem, Constraint.Test test) {
    return problem.and(new Constraint.Filter(Integer.MAX_VALUE, test));
  }

  @Test
  void everyVerbAgrees() {
    for (Problem problem : List.of(ONE_SIGN, BOTH_SIGNS)) {
      assertSame(Engine.search(problem, SPARK), Engine.search(problem, HERE));
      assertSame(Engine.count(problem, SPARK), Engine.count(problem, HERE));
      Problem rare = filtered(problem, member -> member.hashCode() % 5003 == 0);
      assertSame(Engine.decide(rare, SPARK), Engine.decide(rare, HERE));
    }
  }

  @Test
  void limitsStopAnEndlessSearchAtTheSamePlace() {
    Problem endless = Problem.weil(12, BigInteger.valueOf(101));
    assertSame(
        Engine.search(endless, SPARK.withLimit(500)), Engine.search(endless, HERE.withLimit(500)));
    assertSame(
        Engine.search(endless, SPARK.withNodeLimit(3000)),
        Engine.search(endless, HERE.withNodeLimit(3000)));
    assertSame(Engine.decide(endless, SPARK), Engine.decide(endless, HERE));
  }

  @Test
  void progressIsReportedAndCancellingStops() {
    AtomicBoolean begun = new AtomicBoolean();
    Options options =
        SPARK
            .withProgress(progress -> begun.set(progress.nodes().signum() > 0))
            .withCancellation(begun::get);
    assertThat(Engine.count(ENDLESS, options).ending()).isEqualTo(Ending.CANCELLED);
  }

  @Test
  void checkpointMovesBetweenThreadsAndSpark(@TempDir Path folder) {
    Path file = folder.resolve("run.checkpoint");
    Engine.search(BOTH_SIGNS, HERE.withCheckpoint(file).withLimit(1000));
    Engine.search(BOTH_SIGNS, SPARK.withCheckpoint(file).withLimit(5000));
    assertSame(
        Engine.search(BOTH_SIGNS, HERE.withCheckpoint(file)), Engine.search(BOTH_SIGNS, HERE));
  }

  @Test
  void failureOfAFilterComesBackAsItself() {
    Polynomial culprit = Engine.search(ONE_SIGN, HERE.withLimit(900)).solutions().get(899);
    Problem failing =
        filtered(
            ONE_SIGN,
            member -> {
              if (member.compareTo(culprit) >= 0) {
                throw new ArithmeticException("at " + member);
              }
              return true;
            });
    assertThatThrownBy(() -> Engine.search(failing, SPARK))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("at " + culprit);
    assertThat(Engine.search(failing, SPARK.withLimit(899)).count()).isEqualTo(899);
  }

  @Test
  void failureOnTheClusterAloneIsNotHidden() {
    Problem homesick =
        filtered(
            ONE_SIGN,
            member -> {
              if (Thread.currentThread().getName().equals("rus-task")) {
                throw new IllegalStateException("no licence here");
              }
              return true;
            });
    assertThatThrownBy(() -> Engine.count(homesick, SPARK))
        .isInstanceOf(ClusterException.class)
        .hasMessage("the search failed on the cluster: no licence here");
  }

  @Test
  void filterThatCannotBeSentSaysWhy() {
    Thread thread = Thread.currentThread();
    assertThatThrownBy(() -> Engine.count(filtered(ONE_SIGN, member -> thread.isAlive()), SPARK))
        .isInstanceOf(ClusterException.class)
        .hasMessageContainingAll("cannot be sent", "java.lang.Thread");
  }

  @Test
  void unusableMastersAreExplained() throws IOException {
    String deserted;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      deserted = "spark://127.0.0.1:" + free.getLocalPort();
    }
    assertThatThrownBy(() -> Engine.count(ONE_SIGN, HERE.withCluster(deserted)))
        .hasMessageContainingAll(deserted, "no master answers");
    assertThatThrownBy(() -> Engine.count(ONE_SIGN, HERE.withCluster("spark://127.0.0.1")))
        .hasMessageContaining("needs a host and a port");
    assertThatThrownBy(() -> Engine.count(ONE_SIGN, HERE.withCluster("127.0.0.1:7077")))
        .hasMessageContaining("not a Spark master");
  }
}
