package rus.search.internal.run;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A piece's place in a {@link Frontier}, whose lock guards the fields that change. */
final class Slot {
  final int lane;

  /** How often the work has been split on the way to it. Leftovers are one deeper than a piece. */
  final int generation;

  private final @Nullable Piece piece;
  boolean taken;
  boolean gone;
  @Nullable Outcome outcome;
  @Nullable Slot next;

  Slot(@Nullable Piece piece, int lane, int generation, @Nullable Slot next) {
    this.piece = piece;
    this.lane = lane;
    this.generation = generation;
    this.next = next;
  }

  /** Whether the slot holds work that an earlier run did, and so has no piece. */
  boolean isInherited() {
    return piece == null;
  }

  Piece piece() {
    return Objects.requireNonNull(piece);
  }
}
