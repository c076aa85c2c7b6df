package rus.interpreter.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import rus.interpreter.internal.Scripts.Outcome;
import rus.interpreter.internal.cli.Command;

/** The package, unpacked outside the checkout into a path with a space, and a user's home. */
record Installation(Path root, Path home) {
  static Installation unpack(Path scratch) throws IOException, InterruptedException {
    String name = "rus-" + Command.version();
    Path folder = Files.createDirectory(scratch.resolve("my tools"));
    Installation installation =
        new Installation(folder.resolve(name), Files.createDirectory(scratch.resolve("home")));
    Path archive = Path.of("../target", name + ".tar.gz").toAbsolutePath();
    Outcome outcome = installation.run("tar", "-xzf", archive.toString(), "-C", folder.toString());
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return installation;
  }

  /** Runs a line of shell in the home folder, with rus on the PATH and its folder in $RUS. */
  Outcome shell(String line) throws IOException, InterruptedException {
    return run("sh", "-c", line);
  }

  Outcome run(String... command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(home.getParent(), "out", ".txt");
    Path err = Files.createTempFile(home.getParent(), "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(List.of(command))
            .directory(home.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.put("HOME", home.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    environment.put("RUS", root.toString());
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
