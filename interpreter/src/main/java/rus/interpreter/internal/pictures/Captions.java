package rus.interpreter.internal.pictures;

import java.util.ArrayList;
import java.util.List;

/** Fits text into a picture. */
final class Captions {
  private Captions() {}

  /** One line of at most so many characters, with none that a terminal or XML would choke on. */
  static String shortened(String text, int most) {
    String line = text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " ");
    boolean fits = line.codePointCount(0, line.length()) <= most;
    return fits ? line : line.substring(0, line.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Lines of about a width, broken after commas. */
  static List<String> wrapped(List<String> notes, int width) {
    List<String> lines = new ArrayList<>();
    for (String note : notes) {
      StringBuilder line = new StringBuilder();
      for (String piece : note.split("(?<=, )", -1)) {
        if (!line.isEmpty() && line.length() + piece.length() > width) {
          lines.add(line.toString().strip());
          line.setLength(0);
        }
        line.append(piece);
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
