package rus.search.internal.run;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.search.ClusterException;
import rus.search.internal.codec.Block;

/** The outcomes of the first pieces of a {@link Task}, packed for the way back. */
public record Report(List<Part> parts) implements Serializable {

  /** An outcome with its solutions as a {@link Block} and its failure as text. */
  @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
  public record Part(byte[] solutions, Tally tally, List<Piece> leftovers, @Nullable String failure)
      implements Serializable {

    static Part of(Outcome outcome, int degree) {
      Throwable failure = outcome.failure();
      return new Part(
          Block.pack(outcome.solutions(), degree),
          outcome.tally(),
          outcome.leftovers(),
          failure == null ? null : words(failure));
    }

    private static String words(Throwable failure) {
      String message = failure.getMessage();
      return message == null || failure instanceof Error ? failure.toString() : message;
    }

    Outcome unpack(int degree) {
      return new Outcome(
          Block.unpack(solutions, degree),
          tally,
          leftovers,
          failure == null
              ? null
              : new ClusterException("the search failed on the cluster: " + failure, null));
    }
  }
}
