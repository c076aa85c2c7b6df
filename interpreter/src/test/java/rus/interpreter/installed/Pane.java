package rus.interpreter.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rus.interpreter.internal.Scripts.Outcome;

/** A real terminal: the one pane of a tmux server of its own. */
final class Pane implements AutoCloseable {
  private static final long POLL_MILLIS = 25;

  /** Only so that a failure ends, and shows the screen. */
  private static final int MAX_POLLS = 3000;

  private final Installation rus;
  private final Path socket;

  /** Runs a line of shell, and then says its exit status. */
  Pane(Installation rus, String line) throws IOException, InterruptedException {
    this.rus = rus;
    // The path of a socket must be short, which one under JUnit's folder need not be.
    this.socket = Files.createTempDirectory(Path.of("/tmp"), "rus").resolve("tmux");
    String shell = "trap : INT; " + line + "; echo \"status $?\"; read line";
    tmux("-f", "/dev/null", "new-session", "-d", "-x", "200", "-y", "60", "sh", "-c", shell);
  }

  private String tmux(String... arguments) throws IOException, InterruptedException {
    Stream<String> start = Stream.of("tmux", "-u", "-S", socket.toString());
    Outcome outcome = rus.run(Stream.concat(start, Stream.of(arguments)).toArray(String[]::new));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out();
  }

  /** Presses keys with names such as Enter, Tab and C-c. */
  void press(String... keys) throws IOException, InterruptedException {
    tmux(Stream.concat(Stream.of("send-keys"), Stream.of(keys)).toArray(String[]::new));
  }

  /** Types text, and waits until it shows at the end of the screen. */
  void type(String text) throws IOException, InterruptedException {
    paste(text, false);
    awaitEnd(text.strip());
  }

  /** Pastes text, which a terminal may or may not mark as a paste. */
  void paste(String text, boolean marked) throws IOException, InterruptedException {
    tmux("load-buffer", Files.writeString(rus.home().resolve("clipboard"), text).toString());
    tmux("paste-buffer", marked ? "-dp" : "-d");
  }

  /** Enters a line, and waits for this answer and the next prompt. */
  void answers(String line, String answer) throws IOException, InterruptedException {
    type(line);
    press("Enter");
    awaitEnd(line + (answer.isEmpty() ? "" : "\n" + answer) + "\nrus>");
  }

  String awaitEnd(String text) throws IOException, InterruptedException {
    return await("end with " + text, screen -> screen.endsWith(text));
  }

  String await(String what, Predicate<String> condition) throws IOException, InterruptedException {
    for (int polls = 0; ; polls++) {
      String screen = tmux("capture-pane", "-p", "-S", "-").stripTrailing();
      if (condition.test(screen)) {
        return screen;
      }
      assertThat(polls).as("the screen should %s:%n%s", what, screen).isLessThan(MAX_POLLS);
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** The screen with the escape sequences of its colours. */
  String styled() throws IOException, InterruptedException {
    return tmux("capture-pane", "-p", "-e");
  }

  @Override
  public void close() throws IOException {
    try {
      tmux("kill-server");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Files.deleteIfExists(socket);
    Files.delete(socket.getParent());
  }
}
