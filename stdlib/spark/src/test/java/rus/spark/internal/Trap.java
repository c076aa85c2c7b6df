package rus.spark.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import rus.algebra.Polynomial;
import rus.search.Constraint;

/**
 * A filter that accepts everything, but the first process to meet the bait hangs there, and says so
 * by a symbolic link to its process number.
 */
record Trap(Polynomial bait, String link) implements Constraint.Test {
  @Override
  public boolean accepts(Polynomial member) {
    if (member.equals(bait)) {
      try {
        Files.createSymbolicLink(Path.of(link), Path.of("" + ProcessHandle.current().pid()));
      } catch (IOException alreadySprung) {
        return true;
      }
      while (!Thread.currentThread().isInterrupted()) {
        LockSupport.park();
      }
    }
    return true;
  }
}
