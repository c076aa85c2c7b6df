package rus.interpreter.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each script under src/test/resources/scripts/TOPIC/ in an empty folder. A file whose name
 * starts with _ is only there to be imported. {@code -Dscripts=TEXT} keeps the paths with that
 * text.
 */
class ScriptTest {
  private static final Path SCRIPTS = Path.of("src/test/resources/scripts");

  @TestFactory
  List<DynamicTest> scripts(@TempDir Path scratch) throws IOException {
    try (Stream<Path> files = Files.walk(SCRIPTS)) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(".rus")
                      && !file.getFileName().toString().startsWith("_"))
          .filter(file -> file.toString().contains(System.getProperty("scripts", "")))
          .sorted()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      SCRIPTS.relativize(file).toString(),
                      () -> Scripts.check(file, Files.createTempDirectory(scratch, "run"))))
          .toList();
    }
  }
}
