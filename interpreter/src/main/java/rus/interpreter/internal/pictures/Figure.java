package rus.interpreter.internal.pictures;

import java.util.List;

/**
 * What a picture shows, apart from how it is drawn.
 *
 * @param square whether both axes must have one scale
 * @param notes lines that explain it
 */
record Figure(String title, Axis x, Axis y, boolean square, List<Mark> marks, List<String> notes) {
  record Point(double x, double y) {}

  sealed interface Mark {}

  /** A broken line; a guide is drawn faintly. */
  record Line(List<Point> points, boolean guide) implements Mark {}

  /** A point that counts {@code times}; a hollow one is the exception that a note explains. */
  record Dot(Point at, int times, boolean hollow) implements Mark {}

  record Bar(double from, double to, double height) implements Mark {}
}
