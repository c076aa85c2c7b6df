package rus.interpreter.internal.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Draws a figure in characters. Lines are made of Braille dots, two by four to a character. */
final class TextCanvas {
  private static final char BRAILLE = '\u2800';
  private static final int[][] DOT_BITS = {{0x01, 0x02, 0x04, 0x40}, {0x08, 0x10, 0x20, 0x80}};

  private final Figure figure;
  private final int columns;
  private final int rows;
  private final char[][] cells;

  private TextCanvas(Figure figure) {
    this.figure = figure;
    // A character is about twice as tall as it is wide.
    columns = figure.square() ? 41 : 1 + evenly(figure.x(), 60);
    rows = figure.square() ? 21 : 1 + evenly(figure.y(), 16);
    cells = new char[rows][columns];
    for (char[] row : cells) {
      Arrays.fill(row, ' ');
    }
  }

  /** About so many steps, such that whole coordinates fall on characters if they can. */
  private static int evenly(Axis axis, int steps) {
    int halves = (int) Math.min(steps + 1, Math.round(2 * (axis.high() - axis.low())));
    return halves > steps ? steps : steps / halves * halves;
  }

  static String draw(Figure figure) {
    TextCanvas canvas = new TextCanvas(figure);
    for (Figure.Mark mark : figure.marks()) {
      if (mark instanceof Figure.Line line) {
        canvas.line(line.points());
      }
    }
    if (figure.square()) {
      canvas.cells[canvas.row(0)][canvas.column(0)] = '+';
    }
    for (Figure.Mark mark : figure.marks()) {
      if (mark instanceof Figure.Dot dot) {
        canvas.dot(dot);
      }
    }
    return canvas.framed();
  }

  private double across(double x) {
    return figure.x().fraction(x) * (columns - 1) + 0.5;
  }

  private double down(double y) {
    return (1 - figure.y().fraction(y)) * (rows - 1) + 0.5;
  }

  /** A tie goes away from the middle, so that a symmetric figure stays so. */
  private static int nearest(double place, int size) {
    return place < size / 2.0 ? (int) (place - 1e-6) : (int) (place + 1e-6);
  }

  private int column(double x) {
    return nearest(across(x), columns);
  }

  private int row(double y) {
    return nearest(down(y), rows);
  }

  private void line(List<Figure.Point> points) {
    for (int i = 1; i < points.size(); i++) {
      double x = 2 * across(points.get(i - 1).x());
      double y = 4 * down(points.get(i - 1).y());
      double right = 2 * across(points.get(i).x()) - x;
      double below = 4 * down(points.get(i).y()) - y;
      int steps = (int) Math.ceil(Math.max(1, Math.max(Math.abs(right), Math.abs(below))));
      for (int step = 0; step <= steps; step++) {
        int dotX = (int) (x + right * step / steps);
        int dotY = (int) (y + below * step / steps);
        char old = cells[dotY / 4][dotX / 2];
        cells[dotY / 4][dotX / 2] =
            (char) ((old == ' ' ? BRAILLE : old) | DOT_BITS[dotX % 2][dotY % 4]);
      }
    }
  }

  private void dot(Figure.Dot dot) {
    char[] row = cells[row(dot.at().y())];
    int column = column(dot.at().x());
    if (!dot.hollow() || row[column] != '●') {
      row[column] = dot.hollow() ? '○' : '●';
    }
    String times = dot.times() > 1 ? String.valueOf(dot.times()) : "";
    // The number goes on the side of the middle, where there is room.
    int start = 2 * column > columns ? column - times.length() : column + 1;
    for (int i = 0; i < times.length(); i++) {
      row[start + i] =
          row[start + i] == '●' || row[start + i] == '○' ? row[start + i] : times.charAt(i);
    }
  }

  private String framed() {
    String[] labels = new String[rows];
    Arrays.fill(labels, "");
    figure.y().ticks().forEach(tick -> labels[row(tick.at())] = tick.label());
    int margin = Arrays.stream(labels).mapToInt(String::length).max().orElse(0) + 1;
    List<String> lines =
        new ArrayList<>(List.of(Captions.shortened(figure.title(), 79), figure.y().name()));
    for (int row = 0; row < rows; row++) {
      lines.add(
          " ".repeat(margin - 1 - labels[row].length())
              + labels[row]
              + (labels[row].isEmpty() ? " │" : " ┤")
              + new String(cells[row]));
    }
    StringBuilder rule = new StringBuilder(" ".repeat(margin) + "└" + "─".repeat(columns));
    StringBuilder numbers = new StringBuilder();
    for (Axis.Tick tick : figure.x().ticks()) {
      int column = margin + 1 + column(tick.at());
      int start = column - tick.label().length() / 2;
      if (start > numbers.length()) {
        rule.setCharAt(column, '┬');
        numbers.append(" ".repeat(start - numbers.length())).append(tick.label());
      }
    }
    lines.add(rule.toString());
    lines.add(numbers.toString());
    lines.add(
        " ".repeat(Math.max(0, margin + 1 + (columns - figure.x().name().length()) / 2))
            + figure.x().name());
    lines.addAll(Captions.wrapped(figure.notes(), 79));
    return lines.stream().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
  }
}
