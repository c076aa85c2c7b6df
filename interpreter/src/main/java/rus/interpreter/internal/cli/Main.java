package rus.interpreter.internal.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import rus.interpreter.internal.eval.Session;

/** The process: its streams, its signals and its exit status. */
public final class Main {
  private static final long FLUSH_MILLIS = 50;

  /** How long an interrupted script may take to stop by itself before the process ends anyway. */
  private static final long GRACE_MILLIS = 300;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    Writer out = writer(FileDescriptor.out);
    Session session = new Session(out, writer(FileDescriptor.err));
    CountDownLatch finished = new CountDownLatch(1);
    Thread flusher = new Thread(() -> flushUntil(finished, out), "rus-output");
    flusher.setDaemon(true);
    flusher.start();
    // On Ctrl-C the JVM runs this and then exits with status 130.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(session, finished)));
    int status = new Command(session, System.in).execute(List.of(args));
    finished.countDown();
    System.exit(status);
  }

  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
  }

  /** Keeps output prompt without a system call for each line. */
  private static void flushUntil(CountDownLatch finished, Writer out) {
    try {
      while (!finished.await(FLUSH_MILLIS, TimeUnit.MILLISECONDS)) {
        out.flush();
      }
    } catch (IOException | InterruptedException | OutOfMemoryError e) {
      // The script meets the same failure at its next write, and reports it.
    }
  }

  private static void stop(Session session, CountDownLatch finished) {
    session.cancel();
    try {
      finished.await(session.isRunning() ? GRACE_MILLIS : FLUSH_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
