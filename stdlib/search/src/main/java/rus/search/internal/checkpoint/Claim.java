package rus.search.internal.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Keeps this process from opening a checkpoint twice, since on Unix closing either descriptor would
 * free the file's lock.
 *
 * <p>A claim is a shared lock on one byte of the file's folder, chosen by the file's name. Other
 * processes do not notice it, but Java refuses any two overlapping locks of its own.
 */
final class Claim implements Closeable {
  private final @Nullable FileChannel folder;

  private Claim(@Nullable FileChannel folder) {
    this.folder = folder;
  }

  /**
   * Claims a file, or does nothing where a folder cannot be locked, as on Windows.
   *
   * @throws OverlappingFileLockException if the file is claimed already
   */
  static Claim of(Path path) throws IOException {
    Path file = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    byte[] name = String.valueOf(file.getFileName()).getBytes(StandardCharsets.UTF_8);
    long place = UUID.nameUUIDFromBytes(name).getMostSignificantBits() >>> 2;
    FileChannel folder = null;
    try {
      folder = FileChannel.open(file.resolveSibling("."));
      folder.tryLock(place, 1, /* shared= */ true);
    } catch (IOException unsupported) {
      // The lock on the file itself still refuses a second search.
    } catch (OverlappingFileLockException claimed) {
      new Claim(folder).close();
      throw claimed;
    }
    return new Claim(folder);
  }

  @Override
  public void close() throws IOException {
    if (folder != null) {
      folder.close();
    }
  }
}
