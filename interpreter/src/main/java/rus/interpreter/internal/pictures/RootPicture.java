package rus.interpreter.internal.pictures;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import rus.algebra.Polynomial;
import rus.algebra.Roots;

/** Roots in the complex plane, against the circle on which they would all lie. */
public final class RootPicture implements Picture {
  private static final int DIGITS = 12;
  private static final int MAX_CIRCLES = 6;
  private static final double TOLERANCE = 1e-9;

  private final List<Figure.Dot> dots = new ArrayList<>();

  /** The radius of each circle, with its exact spelling where it has a short one. */
  private final NavigableMap<Double, String> circles = new TreeMap<>();

  private final String title;
  private long roots;
  private long astray;

  /** The picture of some nonzero polynomials and of some points, whose circle is their own. */
  public RootPicture(String title, List<Polynomial> polynomials, List<BigComplex> points) {
    this.title = title;
    for (Polynomial polynomial : polynomials) {
      add(Roots.roots(polynomial, DIGITS), polynomials.size() == 1);
    }
    add(points, true);
  }

  /** The only circle that can hold all the roots has their geometric mean as its radius. */
  private void add(List<BigComplex> numbers, boolean counted) {
    Map<Figure.Point, Integer> points = new LinkedHashMap<>();
    double logarithms = 0;
    int nonzero = 0;
    for (BigComplex number : numbers) {
      Figure.Point point = new Figure.Point(number.re.doubleValue(), number.im.doubleValue());
      double size = Math.hypot(point.x(), point.y());
      if (number.re.signum() != 0 || number.im.signum() != 0) {
        if (!(size > 1e-150 && size < 1e150)) {
          throw new ArithmeticException(
              "a point of size above 1e150 or below 1e-150 cannot be drawn; rescale the variable");
        }
        logarithms += Math.log(size);
        nonzero++;
      }
      points.merge(point, 1, Integer::sum);
    }
    double radius = Math.exp(logarithms / Math.max(1, nonzero));
    Double near = circles.ceilingKey(radius * (1 - TOLERANCE));
    if (nonzero > 0 && (near == null || near > radius * (1 + TOLERANCE))) {
      circles.put(radius, spelling(radius));
    }
    points.forEach(
        (point, times) -> {
          boolean off = Math.abs(Math.hypot(point.x(), point.y()) - radius) > TOLERANCE * radius;
          dots.add(new Figure.Dot(point, counted ? times : 1, off));
          roots += times;
          astray += off ? times : 0;
        });
  }

  /** A radius as n, √n or their inverse if it is within rounding of one, and else in decimals. */
  private static String spelling(double radius) {
    double size = Math.max(radius, 1 / radius);
    long square = Math.round(size * size);
    if (square > 100_000 || Math.abs(size * size - square) > 1e-10 * square) {
      return "≈ " + Axis.label(new BigDecimal(radius, new MathContext(5)));
    }
    long root = Math.round(size);
    return (radius < 1 && square > 1 ? "= 1/" : "= ")
        + (root * root == square ? String.valueOf(root) : "√" + square);
  }

  private Figure figure() {
    double reach = circles.isEmpty() ? 1 : circles.lastKey();
    for (Figure.Dot dot : dots) {
      reach = Math.max(reach, Math.max(Math.abs(dot.at().x()), Math.abs(dot.at().y())));
    }
    reach *= 1.12;
    List<Figure.Mark> marks = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    String count = roots + (roots == 1 ? " point" : " points");
    if (circles.isEmpty() || circles.size() > MAX_CIRCLES) {
      notes.add(
          count
              + (circles.isEmpty() ? "" : "; their " + circles.size() + " circles are not drawn"));
    } else {
      circles.keySet().forEach(radius -> marks.add(circle(radius)));
      notes.add(
          count
              + (circles.size() == 1 ? "; the circle is |z| " : "; the circles are |z| ")
              + String.join(", |z| ", circles.values()));
    }
    if (astray > 0) {
      notes.add("○ off " + (circles.size() == 1 ? "the" : "its") + " circle (" + astray + ")");
    }
    if (dots.stream().anyMatch(dot -> dot.times() > 1)) {
      notes.add("a number is a multiplicity");
    }
    marks.addAll(dots);
    return new Figure(
        title,
        Axis.of("Re z", -reach, reach, 7, 0),
        Axis.of("Im z", -reach, reach, 7, 0),
        true,
        marks,
        notes);
  }

  private static Figure.Line circle(double radius) {
    List<Figure.Point> points = new ArrayList<>();
    for (int degrees = 0; degrees <= 360; degrees += 2) {
      double angle = Math.toRadians(degrees);
      points.add(new Figure.Point(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return new Figure.Line(points, true);
  }

  @Override
  public String text() {
    return TextCanvas.draw(figure());
  }

  @Override
  public String svg() {
    return SvgCanvas.draw(figure());
  }
}
