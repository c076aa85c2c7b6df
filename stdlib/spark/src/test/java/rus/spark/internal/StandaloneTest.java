package rus.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import rus.search.Constraint;
import rus.search.Engine;
import rus.search.Options;
import rus.search.Problem;
import rus.search.Result;
import scala.Option;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(600)
class StandaloneTest {
  private Standalone cluster;

  @BeforeAll
  void start(@TempDir Path home) throws IOException, InterruptedException {
    cluster = new Standalone(home);
    cluster.start();
  }

  @AfterAll
  void stop() {
    try (Standalone running = cluster) {
      Option<SparkContext> context = SparkContext$.MODULE$.getActive();
      if (context.isDefined()) {
        context.get().stop();
      }
    }
  }

  @Test
  void executorKilledInMidTaskChangesNothing(@TempDir Path folder) {
    Problem plain = Problem.weil(10, BigInteger.TWO);
    Result local = Engine.search(plain, Options.defaults());
    Path link = folder.resolve("caught");
    Trap trap = new Trap(local.solutions().get(local.solutions().size() / 2), link.toString());
    AtomicBoolean killed = new AtomicBoolean();
    Options options =
        Options.defaults()
            .withCluster(cluster.master())
            .withProgress(
                progress -> {
                  if (!killed.get() && Files.isSymbolicLink(link)) {
                    assertThat(cluster.kill(caught(link))).isTrue();
                    killed.set(true);
                  }
                });

    Result remote = Engine.search(plain.and(new Constraint.Filter(11, trap)), options);

    assertThat(killed).isTrue();
    assertThat(remote.complete()).isTrue();
    assertThat(remote.solutions()).isEqualTo(local.solutions());
    assertThat(remote.nodes()).isEqualTo(local.nodes());
  }

  private static long caught(Path link) {
    try {
      return Long.parseLong(Files.readSymbolicLink(link).toString());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
