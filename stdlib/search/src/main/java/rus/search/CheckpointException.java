package rus.search;

import org.jspecify.annotations.Nullable;

/** A checkpoint was refused or could not be saved. The message names the file and the cause. */
public final class CheckpointException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CheckpointException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
