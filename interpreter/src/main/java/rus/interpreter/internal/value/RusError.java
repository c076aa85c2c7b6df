package rus.interpreter.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import rus.grammar.internal.Span;
import rus.grammar.internal.SyntaxError;

/**
 * A fault in a script. It is thrown with only its cause, and learns its place and the calls that
 * led to it on the way out through the evaluator.
 */
public final class RusError extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN_CALLS = 12;
  private static final int SHOWN_WIDTH = 120;

  /**
   * A call that was in progress.
   *
   * @param what the function, block or file that was running
   * @param site where it was called from, if a script called it
   */
  private record Activation(String what, @Nullable Span site) {}

  /** Innermost first. */
  private final transient List<Activation> calls = new ArrayList<>();

  private @Nullable Span span;

  public RusError(String message) {
    super(message, null, false, false);
  }

  public RusError(Span span, String message) {
    this(message);
    this.span = span;
  }

  public RusError(String message, Throwable cause) {
    super(message, cause, false, false);
  }

  /**
   * What to throw for a failure at a place. An error keeps the place it has; the libraries' {@link
   * ArithmeticException} and {@link IllegalArgumentException} become errors with their message.
   */
  public static RuntimeException at(Throwable failure, Span place) {
    if (failure instanceof Signal || failure instanceof CancellationException) {
      return (RuntimeException) failure;
    }
    RusError error = from(failure);
    if (error.span == null) {
      error.span = place;
    }
    for (int i = error.calls.size() - 1; i >= 0 && error.calls.get(i).site() == null; i--) {
      error.calls.set(i, new Activation(error.calls.get(i).what(), place));
    }
    return error;
  }

  /** Any failure as an error in the user's terms. */
  public static RusError from(Throwable failure) {
    if (failure instanceof RusError error) {
      return error;
    }
    if (failure instanceof SyntaxError syntax) {
      return new RusError(syntax.span(), String.valueOf(syntax.getMessage()));
    }
    if (failure instanceof OutOfMemoryError) {
      return new RusError("out of memory: " + Memory.advice(), failure);
    }
    if (failure instanceof StackOverflowError) {
      return new RusError("the recursion is too deep: it reached the limit of the stack", failure);
    }
    String message = failure.getMessage();
    if (message != null
        && (failure instanceof ArithmeticException
            || failure instanceof IllegalArgumentException)) {
      return new RusError(message, failure);
    }
    return new RusError(
        "internal error ("
            + failure.getClass().getSimpleName()
            + "); please report it, with the details that RUS_JAVA_OPTS=-Drus.trace=true prints",
        failure);
  }

  /** Notes that the error is leaving a function, a block or a file, such as "function f". */
  public RusError leaving(String what) {
    calls.add(new Activation(what, null));
    return this;
  }

  public @Nullable Span span() {
    return span;
  }

  /** The place, the cause, the source line with a caret, and the calls; it ends with a line end. */
  public String render() {
    StringBuilder text = new StringBuilder();
    text.append(span == null ? "" : span + ": ")
        .append("error: ")
        .append(getMessage())
        .append('\n');
    if (span != null) {
      quoteLine(span, text);
    }
    int index = 0;
    for (int shown = 0; index < calls.size(); shown++) {
      if (shown == SHOWN_CALLS && calls.size() - index > 3) {
        text.append("  ... ").append(calls.size() - index - 2).append(" more calls\n");
        index = calls.size() - 2;
      }
      Activation call = calls.get(index);
      int repeats = 0;
      for (; index < calls.size() && calls.get(index).equals(call); index++) {
        repeats++;
      }
      text.append("  in ").append(call.what());
      text.append(call.site() == null ? "" : ", called at " + call.site());
      text.append(repeats > 1 ? " (" + repeats + " times)\n" : "\n");
    }
    return text.toString();
  }

  private static void quoteLine(Span span, StringBuilder text) {
    Span line = span.wholeLine();
    String source = span.source().text();
    boolean wide = line.end() - line.start() > SHOWN_WIDTH;
    int start = wide ? Math.max(line.start(), span.start() - SHOWN_WIDTH / 2) : line.start();
    int end = Math.min(line.end(), start + SHOWN_WIDTH);
    String before =
        (start > line.start() ? "..." : "") + visible(source.substring(start, span.start()));
    String after = visible(source.substring(span.start(), end)) + (end < line.end() ? "..." : "");
    int marked = source.codePointCount(span.start(), Math.min(span.end(), end));
    text.append("  ").append(before).append(after).append('\n');
    text.append(" ".repeat(2 + before.codePointCount(0, before.length())));
    text.append('^').append("~".repeat(Math.max(0, marked - 1))).append('\n');
  }

  private static String visible(String text) {
    return text.replace('\t', ' ').replaceAll("\\p{Cc}", "?");
  }
}
