package rus.interpreter.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rus.interpreter.internal.value.RusError;

/**
 * Reads text as people save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else
 * Windows-1252, with any kind of line end.
 */
public final class TextFiles {
  private static final int SAMPLE = 4096;

  /**
   * A text without a byte-order mark, and with {@code \n} line ends.
   *
   * @param guessed whether it was taken for Windows-1252 only because it is not Unicode
   */
  public record Decoded(String text, boolean guessed) {}

  private TextFiles() {}

  /**
   * The text of a file, with {@code \n} line ends.
   *
   * @throws RusError if it cannot be read, saying why
   */
  public static String read(Path file) {
    return read(file, null).text();
  }

  /** The same in a given encoding, which a byte-order mark overrules; null to work it out. */
  public static Decoded read(Path file, @Nullable Charset encoding) {
    try {
      return decode(Files.readAllBytes(file), encoding);
    } catch (IOException e) {
      throw new RusError(
          "cannot read " + file + ": " + (Files.isDirectory(file) ? "it is a folder" : reason(e)));
    }
  }

  /** Why a file operation failed, in the user's terms. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "input or output failed" : reason.toLowerCase(Locale.ROOT);
  }

  /** The text that the bytes hold, without a byte-order mark and with {@code \n} line ends. */
  public static String decode(byte[] bytes) {
    return decode(bytes, null).text();
  }

  private static Decoded decode(byte[] bytes, @Nullable Charset stated) {
    Charset marked =
        startsWith(bytes, 0xEF, 0xBB, 0xBF) ? StandardCharsets.UTF_8 : wideCharset(bytes);
    Charset known = marked != null ? marked : stated;
    String text = new String(bytes, known != null ? known : StandardCharsets.UTF_8);
    if (known != null || text.indexOf('\uFFFD') < 0) {
      return new Decoded(tidy(text), false);
    }
    return mixed(bytes);
  }

  /** UTF-8 with a few bytes of Windows-1252 pasted in, or else Windows-1252 throughout. */
  private static Decoded mixed(byte[] bytes) {
    Charset windows = Charset.forName("windows-1252");
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    int strays = 0;
    while (decoder.decode(input, output, true).isError()) {
      output.put(new String(new byte[] {input.get()}, windows));
      strays++;
    }
    // Each character of several bytes has shortened the text.
    boolean mostlyUtf8 = bytes.length - output.position() >= 2L * strays;
    return new Decoded(
        tidy(mostlyUtf8 ? output.flip().toString() : new String(bytes, windows)), !mostlyUtf8);
  }

  private static String tidy(String marked) {
    int start = 0;
    while (marked.startsWith("\uFEFF", start)) {
      start++;
    }
    // A final Ctrl-Z is how DOS marked the end of a file.
    String text = marked.substring(start, marked.length() - (marked.endsWith("\u001A") ? 1 : 0));
    return text.indexOf('\r') < 0
        ? text
        : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** UTF-16 or UTF-32, known by a mark or by the zero bytes that ASCII has in them. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (zeros[1] > length / 4 && zeros[0] <= zeros[1] / 8)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (zeros[0] > length / 4 && zeros[1] <= zeros[0] / 8)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
