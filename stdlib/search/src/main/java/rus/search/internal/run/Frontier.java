package rus.search.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work of a run that has not been delivered, in the order of its results.
 *
 * <p>Each lane is a list of slots. A thread takes the first piece that nobody has, works on it for
 * a short while, and puts what is left right behind it for any thread to take. The run collects the
 * outcomes from the front. So the results are those of one thread, and a lane never runs far ahead.
 */
final class Frontier {
  /** A lane with this many solutions or outcomes waiting gives out no more work. */
  private static final int MOST_SOLUTIONS = 1 << 16;

  private static final int MOST_OUTCOMES = 1 << 14;

  /** A piece and, once it has been worked on, its outcome. */
  static final class Slot {
    final Piece piece;
    private final Lane lane;
    private boolean taken;
    private @Nullable Outcome outcome;
    private @Nullable Slot next;
    // The first slot behind this one that does not come from its leftovers.
    private @Nullable Slot following;

    private Slot(Piece piece, Lane lane, @Nullable Slot next) {
      this.piece = piece;
      this.lane = lane;
      this.next = next;
    }
  }

  private static final class Lane {
    @Nullable Slot front;
    long solutions;
    int outcomes;
  }

  private final Lane[] lanes;
  private int wanted;
  private int waiting;
  private boolean closed;

  Frontier(List<List<Piece>> work) {
    lanes = new Lane[work.size()];
    for (int i = 0; i < lanes.length; i++) {
      lanes[i] = new Lane();
      lanes[i].front = chain(work.get(i), lanes[i], null);
    }
  }

  private static @Nullable Slot chain(List<Piece> pieces, Lane lane, @Nullable Slot tail) {
    Slot front = tail;
    for (int i = pieces.size() - 1; i >= 0; i--) {
      front = new Slot(pieces.get(i), lane, front);
    }
    return front;
  }

  /** The first slot of a lane; null once the lane has been delivered. */
  synchronized @Nullable Slot front(int lane) {
    wanted = lane;
    return lanes[lane].front;
  }

  synchronized @Nullable Outcome outcome(Slot slot) {
    return slot.outcome;
  }

  /** Takes the most urgent piece that is free, if the lanes have room for its outcome. */
  synchronized @Nullable Slot take() {
    for (int i = 0; i < lanes.length && !closed; i++) {
      Lane lane = lanes[(wanted + i) % lanes.length];
      boolean full = lane.solutions >= MOST_SOLUTIONS || lane.outcomes >= MOST_OUTCOMES;
      for (Slot slot = lane.front; slot != null; slot = full ? null : slot.next) {
        if (!slot.taken) {
          slot.taken = true;
          return slot;
        }
      }
    }
    return null;
  }

  /** Waits for a piece to take; null once the frontier is closed. */
  synchronized @Nullable Slot awaitWork() throws InterruptedException {
    Slot slot = take();
    while (slot == null && !closed) {
      pause(0);
      slot = take();
    }
    return slot;
  }

  /** Takes a piece unless the slot is done, or else waits a little for either. */
  synchronized @Nullable Slot takeUnlessDone(Slot awaited, long milliseconds)
      throws InterruptedException {
    Slot slot = awaited.outcome == null ? take() : null;
    if (slot == null && awaited.outcome == null) {
      pause(milliseconds);
    }
    return slot;
  }

  @SuppressWarnings("WaitNotInLoop") // Both callers are in loops.
  private synchronized void pause(long milliseconds) throws InterruptedException {
    waiting++;
    try {
      wait(milliseconds);
    } finally {
      waiting--;
    }
  }

  private synchronized void wake() {
    if (waiting > 0) {
      notifyAll();
    }
  }

  synchronized void finish(Slot slot, Outcome outcome) {
    slot.outcome = outcome;
    slot.following = slot.next;
    slot.next = chain(outcome.leftovers(), slot.lane, slot.next);
    slot.lane.solutions += outcome.solutions().size();
    slot.lane.outcomes++;
    wake();
  }

  /** Replaces the outcome of the first slot of a lane, and drops all that came from the old one. */
  synchronized void redo(Slot slot, Outcome outcome) {
    slot.next = slot.following;
    finish(slot, outcome);
  }

  /** Drops the first slot of a lane, whose outcome has been delivered. */
  synchronized void remove(Slot slot, Outcome outcome) {
    slot.lane.front = slot.next;
    slot.lane.solutions -= outcome.solutions().size();
    slot.lane.outcomes--;
    // A dead slot that still pointed ahead would keep every later one from being collected young.
    slot.next = null;
    slot.following = null;
    slot.outcome = null;
    wake();
  }

  /** A rough guess at the part of the tree that is still to do. */
  synchronized double shareLeft() {
    double share = 0;
    for (Lane lane : lanes) {
      for (Slot slot = lane.front; slot != null; slot = slot.next) {
        share += slot.outcome == null ? slot.piece.share() : 0;
      }
    }
    return share;
  }

  synchronized void close() {
    closed = true;
    wake();
  }
}
