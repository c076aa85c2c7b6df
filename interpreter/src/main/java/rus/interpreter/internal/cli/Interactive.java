package rus.interpreter.internal.cli;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import rus.grammar.internal.Parser;
import rus.grammar.internal.Source;
import rus.interpreter.internal.eval.Session;
import rus.interpreter.internal.value.NoneValue;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Value;

/** The way from the command line into the REPL. */
final class Interactive {
  private Interactive() {}

  /** Whether a person is typing the standard input. */
  static boolean isTerminal() {
    String told = System.getProperty("rus.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  /** Evaluates lines until the input ends, and returns the exit status. */
  static int run(Session session, InputStream in) {
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    reader
        .lines()
        .forEach(
            line -> {
              try {
                Value value = session.evaluate(new Source("<repl>", line), Parser.Mode.INTERACTIVE);
                session.print(
                    value == NoneValue.NONE ? "" : session.printer().display(value) + "\n");
              } catch (RusError e) {
                session.warn(e.render().stripTrailing());
              }
            });
    return Command.SUCCESS;
  }
}
