package rus.search.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A save is all or nothing, whenever the power fails or the disk fills. */
class StoreTest {
  /** A disk that remembers what a power cut might have left at each moment. */
  private static final class MemoryDisk implements Disk {
    byte[] bytes = new byte[0];
    byte[] synced = bytes;
    int capacity = Integer.MAX_VALUE;
    long written;
    final List<byte[]> wrecks = new ArrayList<>();

    @Override
    public long length() {
      return bytes.length;
    }

    @Override
    public byte[] read(long offset, int length) {
      return Arrays.copyOfRange(bytes, (int) offset, (int) offset + length);
    }

    private static byte[] patched(byte[] old, int offset, byte[] data, int length) {
      byte[] patched = Arrays.copyOf(old, Math.max(old.length, offset + length));
      System.arraycopy(data, 0, patched, offset, length);
      return patched;
    }

    @Override
    public void write(long offset, byte[] data) throws IOException {
      int place = (int) offset;
      if (place + data.length > capacity) {
        bytes = patched(bytes, place, data, Math.max(0, capacity - place));
        throw new IOException("No space left on device");
      }
      if (place > 0) {
        wrecks.add(patched(bytes, place, data, data.length / 2));
      }
      wrecks.add(patched(synced, place, data, data.length));
      bytes = patched(bytes, place, data, data.length);
      wrecks.add(bytes);
      written += data.length;
    }

    @Override
    public void truncate(long length) {
      bytes = Arrays.copyOf(bytes, (int) length);
      wrecks.add(Arrays.copyOf(synced, (int) length));
    }

    @Override
    public void sync() {
      synced = bytes;
    }

    @Override
    public void close() {}
  }

  private final Random random = new Random(1);
  private final MemoryDisk disk = new MemoryDisk();

  /** Random bytes, of which the first says which save they belong to. */
  private byte[] part(int save) {
    byte[] part = new byte[1 + random.nextInt(300)];
    random.nextBytes(part);
    part[0] = (byte) save;
    return part;
  }

  private static Store reopen(byte[] image) throws IOException {
    MemoryDisk copy = new MemoryDisk();
    copy.bytes = image;
    Store store = Store.open(copy, Header.read(copy.read(0, Header.BYTES)));
    store.recover();
    return Store.open(copy, Header.read(copy.read(0, Header.BYTES)));
  }

  @Test
  void everyCrashLeavesTheOldSaveOrTheNew() throws IOException {
    Store store = Store.create(disk, 1, new byte[Fingerprint.BYTES]);
    List<List<byte[]>> blocks = new ArrayList<>();
    List<byte[]> states = new ArrayList<>();
    for (int save = 0; save < 30; save++) {
      blocks.add(random.nextBoolean() ? List.of(part(save), part(save)) : List.of());
      states.add(part(save));
      disk.wrecks.clear();
      store.save(blocks.get(save), states.get(save));
      for (byte[] wreck : save == 0 ? List.<byte[]>of() : disk.wrecks) {
        Store recovered = reopen(wreck);
        int found = recovered.state()[0];
        assertThat(found).isBetween(save - 1, save);
        assertThat(recovered.state()).isEqualTo(states.get(found));
        for (byte[] block : blocks.subList(0, found + 1).stream().flatMap(List::stream).toList()) {
          assertThat(recovered.nextBlock()).isEqualTo(block);
        }
      }
    }
  }

  @Test
  void fullDiskKeepsTheLastSave() throws IOException {
    Store store = Store.create(disk, 1, new byte[Fingerprint.BYTES]);
    store.save(List.of(part(0)), part(0));
    byte[] good = disk.bytes;
    disk.capacity = good.length + 100;
    assertThatThrownBy(() -> store.save(List.of(new byte[500]), part(1)))
        .hasMessageContaining("No space");
    assertThat(disk.bytes).isEqualTo(good);
  }

  @Test
  void savingWritesEachSolutionTwiceAtMost() throws IOException {
    Store store = Store.create(disk, 1, new byte[Fingerprint.BYTES]);
    for (int save = 0; save < 50; save++) {
      store.save(List.of(new byte[996]), new byte[10]);
      disk.wrecks.clear();
    }
    assertThat(disk.length()).isEqualTo(Header.BYTES + 50 * 1000 + 10);
    assertThat(disk.written).isEqualTo(Header.BYTES + 50 * 2 * (1000 + 10 + Header.BYTES));
  }
}
