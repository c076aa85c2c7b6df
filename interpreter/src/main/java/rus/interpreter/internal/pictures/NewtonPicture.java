package rus.interpreter.internal.pictures;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import rus.algebra.Polynomial;
import rus.algebra.Scalar;
import rus.zeta.NewtonPolygons;
import rus.zeta.Polygon;

/** A Newton polygon, below the valuations of the coefficients. */
public final class NewtonPicture implements Picture {
  private final Figure figure;

  /** The picture for the valuation with v(q) = 1, counting coefficients from the top. */
  public NewtonPicture(String title, Polynomial polynomial, BigInteger q) {
    List<Polygon.Vertex> vertices = NewtonPolygons.of(polynomial, q).vertices();
    List<Figure.Point> corners =
        vertices.stream()
            .map(vertex -> new Figure.Point(vertex.index(), vertex.height().doubleValue()))
            .toList();
    List<Figure.Mark> marks = new ArrayList<>(List.of(new Figure.Line(corners, false)));
    double low = 0;
    double high = 1;
    boolean others = false;
    Set<Integer> indices = vertices.stream().map(Polygon.Vertex::index).collect(Collectors.toSet());
    for (int i = 0; i <= polynomial.degree(); i++) {
      Scalar coefficient = polynomial.coefficient(polynomial.degree() - i);
      if (!coefficient.isZero()) {
        // The polygon of a constant is the one point at its valuation.
        double height =
            NewtonPolygons.of(Polynomial.constant(coefficient), q)
                .vertices()
                .get(0)
                .height()
                .doubleValue();
        marks.add(new Figure.Dot(new Figure.Point(i, height), 1, !indices.contains(i)));
        others |= !indices.contains(i);
        low = Math.min(low, height);
        high = Math.max(high, height);
      }
    }
    StringJoiner slopes = new StringJoiner(", ", "slopes: ", "").setEmptyValue("no slopes");
    for (int side = 1; side < vertices.size(); side++) {
      Polygon.Vertex start = vertices.get(side - 1);
      slopes.add(
          start.slopeTo(vertices.get(side))
              + " (×"
              + (vertices.get(side).index() - start.index())
              + ")");
    }
    int degree = Math.max(1, polynomial.degree());
    figure =
        new Figure(
            title,
            Axis.of("coefficient, counted from the top", 0, degree, 12, 1),
            Axis.of(
                "valuation, v(" + (q.bitLength() < 40 ? q.toString() : "q") + ") = 1",
                low,
                high,
                8,
                0.5),
            false,
            marks,
            List.of(slopes.toString(), others ? "● vertex, ○ other coefficient" : "● vertex"));
  }

  @Override
  public String text() {
    return TextCanvas.draw(figure);
  }

  @Override
  public String svg() {
    return SvgCanvas.draw(figure);
  }
}
