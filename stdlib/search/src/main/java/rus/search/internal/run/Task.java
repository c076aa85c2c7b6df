package rus.search.internal.run;

import java.io.Serializable;
import java.util.List;

/** Pieces to work on in order, on one core of a cluster, until the one budget is spent. */
public record Task(List<Piece> pieces, Budget budget) implements Serializable {}
