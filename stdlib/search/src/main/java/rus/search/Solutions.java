package rus.search;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.search.internal.run.Run;

/**
 * The solutions of a running search, in ascending order and in constant memory. Use it from one
 * thread, close it, and ask {@link #result} whether the solutions were all of them.
 */
public final class Solutions implements Iterator<Polynomial>, AutoCloseable {
  private final Run run;
  private @Nullable Polynomial ahead;

  Solutions(Run run) {
    this.run = run;
  }

  @Override
  public boolean hasNext() {
    if (ahead == null) {
      ahead = run.next();
    }
    return ahead != null;
  }

  @Override
  public Polynomial next() {
    Polynomial next = ahead == null ? run.next() : ahead;
    if (next == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    return next;
  }

  /** The count and statistics so far; complete only once the iterator has run to the tree's end. */
  public Result result() {
    return new Result(List.of(), run.tally(), run.ending(), run.seconds());
  }

  @Override
  public void close() {
    run.close();
  }
}
