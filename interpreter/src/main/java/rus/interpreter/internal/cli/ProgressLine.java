package rus.interpreter.internal.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import rus.interpreter.internal.eval.ProgressListener;
import rus.search.Progress;

/**
 * The line that a long search shows on a terminal. It is drawn after the cursor, which stays where
 * it was, so erasing the line leaves the screen as if it had never been there.
 */
final class ProgressLine implements ProgressListener {
  private static final double QUIET_SECONDS = 1;
  private static final String ERASE = "\033[K";

  /** Saves the cursor and stops wrapping, so that a narrow terminal cuts the line short. */
  private static final String BEGIN = "\0337\033[?7l";

  private static final String END = "\033[?7h\0338";
  private static final double MINUTE = 60;
  private static final double HOUR = 60 * MINUTE;
  private static final double DAY = 24 * HOUR;
  private static final double YEAR = 365.25 * DAY;

  private final OutputStream terminal;
  private boolean shown;

  ProgressLine(OutputStream terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void update(Progress progress) {
    if (progress.seconds() >= QUIET_SECONDS) {
      shown = true;
      draw(BEGIN + text(progress) + ERASE + END);
    }
  }

  @Override
  public synchronized void end() {
    if (shown) {
      shown = false;
      draw(ERASE);
    }
  }

  /** A stream to the same screen, which erases the line before it writes. */
  OutputStream sharing(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (ProgressLine.this) {
          end();
          out.write(bytes, offset, length);
        }
      }
    };
  }

  private void draw(String text) {
    try {
      terminal.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      // A terminal that has gone is no reason to stop a search.
    }
  }

  static String text(Progress progress) {
    double share = progress.share();
    return String.format(
        Locale.ROOT,
        "%.1f%% done, %,d solution%s, %s nodes/s, %s",
        Math.min(999, Math.floor(1000 * share)) / 10,
        progress.solutions(),
        progress.solutions().equals(BigInteger.ONE) ? "" : "s",
        rate(progress.nodes().doubleValue() / progress.seconds()),
        share > 0 ? timeLeft(progress.seconds() * (1 - share) / share) : "time left unknown");
  }

  private static String rate(double perSecond) {
    if (perSecond >= 1e12) {
      return String.format(Locale.ROOT, "%.1e", perSecond);
    }
    int thousands = perSecond >= 1e9 ? 3 : perSecond >= 1e6 ? 2 : perSecond >= 1e3 ? 1 : 0;
    return thousands == 0
        ? Long.toString(Math.round(perSecond))
        : String.format(
            Locale.ROOT, "%.1f%c", perSecond / Math.pow(1000, thousands), " kMG".charAt(thousands));
  }

  private static String timeLeft(double seconds) {
    if (seconds > 1000 * YEAR) {
      return "over 1000 years left";
    }
    String amount;
    if (seconds < 2 * MINUTE) {
      amount = Math.max(1, Math.round(seconds)) + " s";
    } else if (seconds < 2 * HOUR) {
      amount = Math.round(seconds / MINUTE) + " min";
    } else if (seconds < 2 * DAY) {
      amount = Math.round(seconds / HOUR) + " h";
    } else if (seconds < 2 * YEAR) {
      amount = Math.round(seconds / DAY) + " days";
    } else {
      amount = Math.round(seconds / YEAR) + " years";
    }
    return "about " + amount + " left";
  }
}
