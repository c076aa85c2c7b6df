package rus.interpreter.internal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks for.
 *
 * @param code the text after {@code -e}
 * @param operands the script, unless there is code, and then its arguments
 * @param threads 0 for all the cores
 */
record Options(
    @Nullable String code,
    List<String> operands,
    boolean interactive,
    int threads,
    boolean check,
    boolean help,
    boolean version) {

  /** A command line that makes no sense. */
  static final class BadUsage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadUsage(String message) {
      super(message);
    }
  }

  /** The commonest command lines do not wait for picocli to load. */
  static Options parse(List<String> args) {
    if (args.isEmpty() || !args.get(0).startsWith("-")) {
      return new Options(null, args, false, 0, false, false, false);
    }
    if (args.size() == 2 && args.get(0).equals("-e")) {
      return new Options(args.get(1), List.of(), false, 0, false, false, false);
    }
    return Flags.parse(args);
  }
}
