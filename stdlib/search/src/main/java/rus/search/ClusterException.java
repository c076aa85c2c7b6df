package rus.search;

import org.jspecify.annotations.Nullable;

/** A search could not be sent to a cluster, or failed there. The message says why. */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ClusterException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
