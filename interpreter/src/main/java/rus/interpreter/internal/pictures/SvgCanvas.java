package rus.interpreter.internal.pictures;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Draws a figure as an SVG document, with a frame, ticks and labels. */
final class SvgCanvas {
  private static final String INK = "#1f5fa8";
  private static final String EXCEPTION = "#c2410c";
  private static final int TOP = 44;
  private static final int INSET = 12;
  private static final int LETTER = 7;

  private final Figure figure;
  private final StringBuilder svg = new StringBuilder();
  private final int left;
  private final int width;
  private final int height;

  /** Whether the labels below the frame are too long to stand side by side. */
  private final boolean slanted;

  private SvgCanvas(Figure figure) {
    this.figure = figure;
    width = figure.square() ? 460 : 580;
    height = figure.square() ? 460 : 340;
    slanted = (longest(figure.x()) + 4) * figure.x().ticks().size() > width;
    left = Math.max(48 + longest(figure.y()), slanted ? longest(figure.x()) * 3 / 4 : 0);
  }

  private static int longest(Axis axis) {
    return LETTER * axis.ticks().stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
  }

  static String draw(Figure figure) {
    return new SvgCanvas(figure).document();
  }

  private String document() {
    int below = TOP + height + (slanted ? 34 + longest(figure.x()) * 3 / 4 : 42);
    List<String> notes = Captions.wrapped(figure.notes(), width / LETTER);
    int wide = left + width + 30;
    int tall = below + 18 * notes.size() + 22;
    add(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"12\">",
            wide,
            tall,
            wide,
            tall));
    add(
        String.format(
            Locale.ROOT, "<title>%s</title>", escape(Captions.shortened(figure.title(), 500))));
    add(
        String.format(
            Locale.ROOT, "<rect width=\"%d\" height=\"%d\" fill=\"white\"/>", wide, tall));
    double middle = left + width / 2.0;
    text(middle, 26, "middle", " font-size=\"14\"", Captions.shortened(figure.title(), width / 8));
    axes();
    marks();
    text(middle, below, "middle", "", figure.x().name());
    text(
        -(TOP + height / 2.0),
        left - longest(figure.y()) - 22,
        "middle",
        " transform=\"rotate(-90)\"",
        figure.y().name());
    for (int i = 0; i < notes.size(); i++) {
      text(middle, below + 24 + 18 * i, "middle", " fill=\"#555\"", notes.get(i));
    }
    return svg.append("</svg>\n").toString();
  }

  private double across(double x) {
    return left + INSET + figure.x().fraction(x) * (width - 2 * INSET);
  }

  private double down(double y) {
    return TOP + height - INSET - figure.y().fraction(y) * (height - 2 * INSET);
  }

  private void axes() {
    boolean bars = figure.marks().stream().anyMatch(mark -> mark instanceof Figure.Bar);
    for (Axis.Tick tick : figure.x().ticks()) {
      double x = across(tick.at());
      if (!bars) {
        rule(x, TOP, x, TOP + height, tick.at() == 0 ? "#aaa" : "#e8e8e8");
      }
      rule(x, TOP + height, x, TOP + height + 5, "#333");
      int y = TOP + height + (slanted ? 14 : 19);
      String turn =
          slanted ? String.format(Locale.ROOT, " transform=\"rotate(-45 %.1f %d)\"", x, y) : "";
      text(x, y, slanted ? "end" : "middle", turn, tick.label());
    }
    for (Axis.Tick tick : figure.y().ticks()) {
      double y = down(tick.at());
      rule(left, y, left + width, y, tick.at() == 0 ? "#aaa" : "#e8e8e8");
      rule(left - 5, y, left, y, "#333");
      text(left - 8, y + 4, "end", "", tick.label());
    }
    add(
        String.format(
            Locale.ROOT,
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#333\"/>",
            left,
            TOP,
            width,
            height));
  }

  private void marks() {
    long dots = figure.marks().stream().filter(mark -> mark instanceof Figure.Dot).count();
    double radius = dots <= 150 ? 4 : dots <= 1000 ? 2.5 : 1.5;
    // Dots that would cover one another are drawn once, which bounds the size of the file.
    Set<List<Long>> taken = new HashSet<>();
    for (Figure.Mark mark : figure.marks()) {
      if (mark instanceof Figure.Line line) {
        String points =
            line.points().stream()
                .map(
                    point ->
                        String.format(Locale.ROOT, "%.1f,%.1f", across(point.x()), down(point.y())))
                .collect(Collectors.joining(" "));
        add(
            String.format(
                Locale.ROOT,
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"/>",
                points,
                line.guide() ? "#888" : INK,
                line.guide() ? 1 : 2));
      } else if (mark instanceof Figure.Bar bar && bar.height() > 0) {
        double tall = Math.max(1.5, down(0) - down(bar.height()));
        add(
            String.format(
                Locale.ROOT,
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" stroke=\"white\" stroke-width=\"0.5\"/>",
                across(bar.from()),
                down(0) - tall,
                across(bar.to()) - across(bar.from()),
                tall,
                INK));
      } else if (mark instanceof Figure.Dot dot) {
        double x = across(dot.at().x());
        double y = down(dot.at().y());
        if (taken.add(List.of(Math.round(x), Math.round(y), dot.hollow() ? 1L : 0L))) {
          add(
              String.format(
                  Locale.ROOT,
                  "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\" stroke=\"%s\"/>",
                  x,
                  y,
                  radius,
                  dot.hollow() ? "white" : INK,
                  dot.hollow() ? EXCEPTION : INK));
        }
        if (dot.times() > 1) {
          text(
              x + (dot.at().x() < 0 ? -7 : 7),
              y + (dot.at().y() < 0 ? 15 : -6),
              dot.at().x() < 0 ? "end" : "start",
              "",
              String.valueOf(dot.times()));
        }
      }
    }
  }

  private void rule(double x1, double y1, double x2, double y2, String colour) {
    add(
        String.format(
            Locale.ROOT,
            "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" stroke=\"%s\"/>",
            x1,
            y1,
            x2,
            y2,
            colour));
  }

  private void text(double x, double y, String anchor, String attributes, String text) {
    add(
        String.format(
            Locale.ROOT,
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\"%s>%s</text>",
            x,
            y,
            anchor,
            attributes,
            escape(text)));
  }

  private void add(String element) {
    svg.append(element).append('\n');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
