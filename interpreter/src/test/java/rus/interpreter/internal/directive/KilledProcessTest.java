package rus.interpreter.internal.directive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rus.interpreter.internal.Scripts;
import rus.interpreter.internal.cli.Main;

/**
 * Real processes that are stopped in mid-search. They use a slow method, so that they are sure to
 * be caught at work, and the search is then finished here by the quick one.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class KilledProcessTest {
  private static final String SEARCH = "search P in circle(12, 2) { lead(P) == 1 } with (%s)";
  private static final String SAVED = "into = \"out.sage\", checkpoint = \"saved\"";
  private static final String SLOW = ", method = \"root_finding\", precision = 256";
  private static final int HEADER_BYTES = 120;

  private final List<Process> processes = new ArrayList<>();
  private Path folder;

  @BeforeEach
  void enter(@TempDir Path temporary) {
    folder = temporary;
  }

  @AfterEach
  void leaveNothingRunning() {
    processes.forEach(process -> process.destroyForcibly().onExit().join());
  }

  private Process start(String shellSetting, String options) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of("sh", "-c", shellSetting + "exec \"$@\"", "sh"));
    command.addAll(
        List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("-e", SEARCH.formatted(options)));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    processes.add(process);
    return process;
  }

  private byte[] checkpoint() throws IOException {
    Path file = folder.resolve("saved");
    return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
  }

  private void awaitSave(Process process, byte[] old) throws IOException, InterruptedException {
    while (checkpoint().length <= HEADER_BYTES || Arrays.equals(checkpoint(), old)) {
      assertThat(process.isAlive()).as("the search is running").isTrue();
      Thread.sleep(2);
    }
  }

  private Scripts.Outcome here(String options, String field) {
    return Scripts.evaluate(folder, "(" + SEARCH.formatted(options) + ")." + field);
  }

  @Test
  void fileIsThatOfAnUndisturbedRun() throws IOException, InterruptedException {
    Random random = new Random(9);
    for (int kill = 0; kill < 3; kill++) {
      byte[] old = checkpoint();
      Process process = start("", SAVED + SLOW + ", threads = " + (1 + kill % 2));
      awaitSave(process, old);
      // The first kill comes while a save is being written.
      Thread.sleep(kill == 0 ? 0 : random.nextInt(700));
      assertThat(process.destroyForcibly().waitFor()).isEqualTo(137);
    }
    assertThat(folder.resolve("out.sage")).doesNotExist();

    byte[] old = checkpoint();
    Process last = start("", SAVED + SLOW + ", threads = 1");
    awaitSave(last, old);
    assertThat(here("checkpoint = \"saved\"", "count").err()).contains("saved is in use");
    last.destroyForcibly().waitFor();

    assertThat(here(SAVED + ", node_limit = 0", "count").out().strip()).isNotEqualTo("0");
    assertThat(here(SAVED, "complete").out().strip()).isEqualTo("true");
    here("into = \"calm.sage\"", "count");
    assertThat(folder.resolve("out.sage")).hasSameBinaryContentAs(folder.resolve("calm.sage"));
  }

  @Test
  void sigtermSavesEverySolutionWritten() throws IOException, InterruptedException {
    String options = "into = \"out.txt\", checkpoint = \"saved\"";
    Process process = start("", options + SLOW + ", threads = 1");
    awaitSave(process, new byte[0]);
    Path draft = folder.resolve("out.partial.txt");
    Thread.sleep(50);
    for (long saved = Files.size(draft); Files.size(draft) == saved; ) {
      Thread.sleep(2);
    }
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(143);

    long written = Files.readAllLines(draft).stream().filter(line -> line.startsWith("x")).count();
    assertThat(here(options + ", node_limit = 0", "count").out().strip()).isEqualTo("" + written);
  }

  @Test
  void fullDiskKeepsTheLastGoodCheckpoint() throws IOException, InterruptedException {
    String options = "checkpoint = \"saved\"";
    here(options + ", limit = 100", "count");
    byte[] good = checkpoint();

    Process process = start("ulimit -f " + (good.length / 512 + 2) + "; ", options);
    assertThat(process.inputReader().lines())
        .anyMatch(line -> line.matches(".*cannot save the checkpoint saved: .*last good save"));
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(checkpoint()).isEqualTo(good);
  }
}
