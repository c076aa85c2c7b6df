package rus.search.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import rus.algebra.Polynomial;
import rus.search.Ending;
import rus.search.Engine;
import rus.search.Options;
import rus.search.Problem;
import rus.search.Result;
import rus.search.Solutions;

/** However the work is divided among threads, a run gives what one thread gives. */
class SchedulingTest {
  private static final Options ONE = Options.defaults().withThreads(1);
  private static final Options MANY = Options.defaults().withThreads(5);

  /** Dawdles now and then, so that even these small searches are shared out. */
  private static Problem slowed(Problem problem) {
    return problem.and(
        Problems.filter(
            "slow",
            member -> {
              if (member.hashCode() % 256 == 0) {
                LockSupport.parkNanos(500_000);
              }
              return true;
            }));
  }

  private static List<Problem> problems() {
    return List.of(
        slowed(Problems.weil(8, 3)),
        slowed(Problems.bothSigns(10, 1, 3)),
        slowed(Problems.bothSigns(7, 4, -1)));
  }

  private static void assertSame(Result actual, Result expected) {
    assertThat(actual.solutions()).isEqualTo(expected.solutions());
    assertThat(List.of(actual.count(), actual.nodes(), actual.leaves(), actual.ending()))
        .isEqualTo(
            List.of(expected.count(), expected.nodes(), expected.leaves(), expected.ending()));
  }

  @Test
  void threadsChangeNeitherOrderNorStatistics() {
    for (Problem problem : problems()) {
      Result alone = Engine.search(problem, ONE);
      assertThat(alone.solutions()).isSorted().doesNotHaveDuplicates().hasSizeGreaterThan(1000);
      assertSame(Engine.search(problem, MANY), alone);
      assertThat(Engine.count(problem, MANY).count()).isEqualTo(alone.count());
    }
  }

  @Test
  void limitGivesTheFirstSolutionsAndIsCompleteOnlyAtTheEnd() {
    Random random = new Random(1);
    for (Problem problem : problems()) {
      List<Polynomial> all = Engine.search(problem, ONE).solutions();
      for (int limit : List.of(0, 1, random.nextInt(all.size()), all.size() - 1, all.size())) {
        Result cut = Engine.search(problem, MANY.withLimit(limit));
        assertThat(cut.solutions()).isEqualTo(all.subList(0, limit));
        assertThat(cut.ending()).isEqualTo(limit == all.size() ? Ending.COMPLETE : Ending.LIMIT);
      }
    }
    Problem oneSign = problems().get(0);
    assertSame(
        Engine.search(oneSign, MANY.withLimit(9000)), Engine.search(oneSign, ONE.withLimit(9000)));
  }

  @Test
  void nodeLimitStopsAtTheSameNode() {
    Random random = new Random(2);
    for (Problem problem : problems()) {
      Result all = Engine.search(problem, ONE);
      int nodes = all.nodes().intValueExact();
      for (int limit : List.of(0, 1, nodes / 2 + random.nextInt(nodes / 2), nodes - 1)) {
        Result cut = Engine.search(problem, MANY.withNodeLimit(limit));
        assertSame(cut, Engine.search(problem, ONE.withNodeLimit(limit)));
        assertThat(cut.ending()).isEqualTo(Ending.NODE_LIMIT);
        assertThat(cut.nodes()).isEqualTo(limit);
        assertThat(cut.solutions()).isEqualTo(all.solutions().subList(0, cut.solutions().size()));
      }
      assertSame(Engine.search(problem, MANY.withNodeLimit(nodes)), all);
    }
  }

  @Test
  void decideFindsTheSameTwoSolutions() {
    Problem rare =
        problems().get(0).and(Problems.filter("rare", member -> member.hashCode() % 3001 == 0));
    Result alone = Engine.decide(rare, ONE);
    assertThat(alone.verdict()).isEqualTo(Result.Verdict.MANY);
    assertSame(Engine.decide(rare, MANY), alone);
  }

  @Test
  void failingFilterIsMetInOrder() {
    for (Problem problem : problems()) {
      List<Polynomial> all = Engine.search(problem, ONE).solutions();
      int place = all.size() * 2 / 3;
      Polynomial culprit = all.get(place);
      Problem failing =
          problem.and(
              Problems.filter(
                  "fails",
                  member -> {
                    if (member.compareTo(culprit) >= 0) {
                      throw new ArithmeticException("at " + member);
                    }
                    return true;
                  }));
      List<Polynomial> seen = new ArrayList<>();
      try (Solutions stream = Engine.stream(failing, MANY)) {
        assertThatThrownBy(() -> stream.forEachRemaining(seen::add)).hasMessage("at " + culprit);
        assertThat(stream.result().complete()).isFalse();
      }
      assertThat(seen).isEqualTo(all.subList(0, place));
      assertThat(Engine.search(failing, MANY.withLimit(place)).ending()).isEqualTo(Ending.LIMIT);
      assertThatThrownBy(() -> Engine.count(failing, MANY)).isInstanceOf(ArithmeticException.class);
    }
  }

  @Test
  void cancellingOrInterruptingEndsAnEndlessSearch() {
    Problem endless = Problems.weil(40, 3);
    AtomicBoolean cancelled = new AtomicBoolean();
    Options options = MANY.withCancellation(cancelled::get).withProgress(p -> cancelled.set(true));
    assertThat(Engine.count(endless, options).ending()).isEqualTo(Ending.CANCELLED);

    Options interrupting = ONE.withProgress(progress -> Thread.currentThread().interrupt());
    assertThat(Engine.count(endless, interrupting).ending()).isEqualTo(Ending.CANCELLED);
    assertThat(Thread.interrupted()).isTrue();

    assertThat(Engine.count(endless, MANY.withTimeLimit(0.02)).ending())
        .isEqualTo(Ending.TIME_LIMIT);
  }

  @Test
  void threadsDoNotRunFarAheadOfASlowReader() throws InterruptedException {
    AtomicLong built = new AtomicLong();
    Problem counted =
        Problems.weil(4, 1_000_003)
            .and(Problems.filter("counts", member -> built.incrementAndGet() > 0));
    try (Solutions stream = Engine.stream(counted, MANY)) {
      for (int i = 0; i < 100_000; i++) {
        stream.next();
      }
      for (long before = -1; built.get() != before && built.get() < 1_000_000; ) {
        before = built.get();
        Thread.sleep(50);
      }
      assertThat(built.get()).isLessThan(500_000);
      assertThat(stream.result().count()).isEqualTo(BigInteger.valueOf(100_000));
    }
  }
}
