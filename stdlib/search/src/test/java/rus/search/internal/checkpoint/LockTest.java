package rus.search.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockTest {
  /** Says whether it can lock a file. */
  static final class OtherProcess {
    private OtherProcess() {}

    public static void main(String[] arguments) throws IOException {
      try (Disk disk = Disk.lock(Path.of(arguments[0]))) {
        System.out.print(disk == null ? "in use" : "free");
      }
    }
  }

  private static String seenFromOutside(Path file) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                OtherProcess.class.getName(),
                file.toString())
            .start();
    String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return answer;
  }

  @Test
  void refusedSecondOpeningKeepsOtherProcessesOut(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("run.ck");
    try (Disk first = Disk.lock(file)) {
      assertThat(first).isNotNull();
      assertThat(Disk.lock(file)).isNull();
      assertThat(Disk.lock(Files.createSymbolicLink(folder.resolve("link.ck"), file))).isNull();
      try (Disk neighbour = Disk.lock(folder.resolve("other.ck"))) {
        assertThat(neighbour).isNotNull();
      }
      assertThat(Disk.lock(file)).isNull();
      assertThat(seenFromOutside(file)).isEqualTo("in use");
    }
    assertThat(seenFromOutside(file)).isEqualTo("free");
  }
}
