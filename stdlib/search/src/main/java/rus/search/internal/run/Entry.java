package rus.search.internal.run;

import java.util.List;
import rus.algebra.Polynomial;

/** A part of what a lane has yet to deliver. */
public sealed interface Entry {
  /** Work that has not been done. */
  record Open(Piece piece) implements Entry {}

  /** Work that was done ahead of its turn. */
  record Done(List<Polynomial> solutions, Tally tally) implements Entry {}
}
