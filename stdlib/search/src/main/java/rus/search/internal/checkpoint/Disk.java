package rus.search.internal.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that is read and written at given places. */
interface Disk extends Closeable {
  long length() throws IOException;

  byte[] read(long offset, int length) throws IOException;

  void write(long offset, byte[] bytes) throws IOException;

  void truncate(long length) throws IOException;

  /** Returns once all that was written would outlast a power cut. */
  void sync() throws IOException;

  /** Opens or creates a file and locks it; null if somebody else has the lock. */
  static @Nullable Disk lock(Path path) throws IOException {
    Claim claim = null;
    RandomAccessFile file = null;
    boolean locked = false;
    try {
      claim = Claim.of(path);
      // Unlike a channel, this file is not closed by the interrupt that comes with Ctrl-C.
      file = new RandomAccessFile(path.toFile(), "rw");
      locked = file.getChannel().tryLock() != null;
      return locked ? of(file, claim) : null;
    } catch (OverlappingFileLockException inThisProcess) {
      return null;
    } finally {
      if (!locked) {
        release(file, claim);
      }
    }
  }

  private static void release(@Nullable RandomAccessFile file, @Nullable Claim claim)
      throws IOException {
    try (claim) {
      if (file != null) {
        file.close();
      }
    }
  }

  private static Disk of(RandomAccessFile file, Claim claim) {
    return new Disk() {
      @Override
      public long length() throws IOException {
        return file.length();
      }

      @Override
      public byte[] read(long offset, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(offset);
        file.readFully(bytes);
        return bytes;
      }

      @Override
      public void write(long offset, byte[] bytes) throws IOException {
        file.seek(offset);
        file.write(bytes);
      }

      @Override
      public void truncate(long length) throws IOException {
        file.setLength(length);
      }

      @Override
      public void sync() throws IOException {
        file.getFD().sync();
      }

      @Override
      public void close() throws IOException {
        release(file, claim);
      }
    };
  }
}
