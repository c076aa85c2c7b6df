package rus.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import rus.interpreter.Interpreter;
import rus.interpreter.RusValue;
import rus.interpreter.internal.cli.Main;

/** Directives with the option cluster, and scripts under spark-submit. */
@Timeout(300)
class ScriptsOnSparkTest {
  private final Interpreter rus = new Interpreter();

  @Test
  void filtersTravelWithAllThatTheyUse() {
    RusValue agreed =
        rus.evaluate(
            """
            variable T
            known = search Q in weil(6, 2) { Q[5] > 0 }
            table = {steps: [1, 2], [0, 1]: sqrt(2), span: 1..3, cut: pi / 3, z: real(1, 9) + I}
            append(table.steps, table)
            fn scaler(n) = v -> n * v
            triple = scaler(3)
            fn even(n) = if n == 0 then true else odd(n - 1)
            fn odd(n) = if n == 0 then false else even(n - 1)
            measure = abs
            small = weil(2, 2)
            fn run(master) = search P in weil(6, 2) {
              gcd(P[5], P[4]) != table.steps[2].steps[1]
              even(measure(triple(P[3])) + (if P[5] == 4 then 3000 else 0)) or P in known or (T^2 + P[5] * T + 2) in small
              P[4] * P[4] > table[[0, 1]] * table.cut * abs(table.z) or P[4] in table.span
              split(str(P), "^")[0] == "T"
            } with (cluster = master)
            here = run(none)
            20 < here.count < 215 and run("local[2]") == here
            """);
    assertThat(agreed.asBoolean()).isTrue();
  }

  @Test
  void errorInAFilterKeepsItsPlace() {
    rus.evaluate("fn ratio(P) = 1 / gcd(P[3], P[2])");
    assertThatThrownBy(
            () ->
                rus.evaluate(
                    "count P in weil(4, 2) { ratio(P) > 0 } with (cluster = \"local[2]\")"))
        .hasMessageContaining("division by zero")
        .hasMessageNotContaining("on the cluster");
  }

  @Test
  void formulaThatStayedBehindIsExplained() {
    rus.evaluate("c = pi / 4");
    assertThatThrownBy(
            () ->
                rus.evaluate(
                    "count P in weil(2, 2) { real(c * gcd(P[1], 6), 50) > 1 } with (cluster = \"local[2]\")"))
        .hasMessageContaining("compute it inside the block");
  }

  @Test
  void intoResumesOnTheCluster(@TempDir Path folder) {
    rus.set("folder", RusValue.of(folder.toString()));
    rus.evaluate(
        """
        fn run(name, master, saved, most) = search P in circle(8, 2) { lead(P) == 1 } with (
          into = folder + name, cluster = master, checkpoint = saved, limit = most)
        run("/here.csv", none, none, none)
        run("/there.csv", "local[2]", folder + "/saved", 700)
        run("/there.csv", "local[2]", folder + "/saved", none)
        """);
    assertThat(folder.resolve("there.csv")).hasSameBinaryContentAs(folder.resolve("here.csv"));
  }

  @Test
  void sparkSubmitRunsAScriptOnItsMaster(@TempDir Path home)
      throws IOException, InterruptedException {
    Path script =
        Files.writeString(
            home.resolve("job.rus"),
            "print(\"found\", count P in weil(6, parse(args[0])) { gcd(P[5], 1) == 1 })");
    List<String> command = Standalone.java(System.getProperty("java.class.path"));
    command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[2]"));
    command.addAll(
        List.of("--class", Main.class.getName(), "spark-internal", script.toString(), "2"));
    Process submit = new Standalone(home).builder(command).start();
    try {
      assertThat(submit.inputReader().lines())
          .contains("found 215")
          .anyMatch(line -> line.contains("Finished task"));
      assertThat(submit.waitFor()).isZero();
    } finally {
      submit.destroyForcibly();
    }
  }
}
