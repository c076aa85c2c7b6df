package rus.interpreter.internal.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import rus.interpreter.internal.eval.Session;
import rus.interpreter.internal.repl.Editor;
import rus.interpreter.internal.repl.Inputs;
import rus.interpreter.internal.repl.Repl;
import rus.interpreter.internal.text.TextFiles;

/** The way from the command line into the REPL. JLine is loaded only for a terminal. */
final class Interactive {
  private Interactive() {}

  /** Whether a person is typing the standard input. The launcher knows better than Java does. */
  @SuppressWarnings("SystemConsoleNull") // rus.cmd picks the console that is null off a terminal.
  static boolean isTerminal() {
    String told = System.getProperty("rus.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  /**
   * Runs the REPL until it is left, and returns the exit status.
   *
   * @param first what to do before the first prompt; Ctrl-C stops it as it stops any input
   */
  static int run(Session session, InputStream in, Consumer<Repl> first) {
    Repl repl = new Repl(session);
    try {
      if (in == System.in && isTerminal()) {
        Editor.run(repl, "rus " + Command.version(), first);
      } else {
        first.accept(repl);
        readAll(repl, new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)));
      }
      return Command.SUCCESS;
    } catch (IOException e) {
      session.warn("rus: cannot read standard input: " + TextFiles.reason(e));
      return Command.SCRIPT_ERROR;
    }
  }

  /** Without a terminal there is no prompt, and each input is answered as soon as it is whole. */
  private static void readAll(Repl repl, BufferedReader reader) throws IOException {
    StringBuilder input = new StringBuilder();
    for (String line; !repl.hasQuit() && (line = reader.readLine()) != null; ) {
      input.append(line).append('\n');
      if (!Inputs.isIncomplete(input.toString()) && !isContinued(reader)) {
        repl.input(input.toString());
        input.setLength(0);
      }
    }
    repl.input(input.toString());
  }

  private static boolean isContinued(BufferedReader reader) throws IOException {
    if (!reader.ready()) {
      return false;
    }
    char[] ahead = new char[Inputs.LOOK_AHEAD];
    reader.mark(ahead.length);
    int length = reader.read(ahead);
    reader.reset();
    return length > 0 && Inputs.continues(new String(ahead, 0, length));
  }
}
