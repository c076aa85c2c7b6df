package rus.zeta;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import rus.algebra.Rational;

/** A broken line through vertices, from left to right: a Newton or a Hodge polygon. */
public record Polygon(List<Vertex> vertices) {

  /** A point of a polygon. */
  public record Vertex(int index, Rational height) {
    /** The slope of the line from here to another point. */
    public Rational slopeTo(Vertex other) {
      return other.height.subtract(height).divide(Rational.of((long) other.index - index));
    }
  }

  /**
   * @throws ArithmeticException unless there is a vertex, and the indices ascend from 0 or above
   */
  public Polygon {
    vertices = List.copyOf(vertices);
    if (vertices.isEmpty()) {
      throw new ArithmeticException("a polygon needs at least one vertex");
    }
    int previous = -1;
    for (Vertex vertex : vertices) {
      if (vertex.index() <= previous) {
        throw new ArithmeticException(
            previous < 0
                ? "the index of a vertex must not be negative, but one is " + vertex.index()
                : "the vertices must go from left to right, but index "
                    + vertex.index()
                    + " follows "
                    + previous);
      }
      previous = vertex.index();
    }
  }

  /** The lower convex hull of points that go from left to right. */
  static Polygon lowerHull(List<Vertex> points) {
    List<Vertex> hull = new ArrayList<>();
    for (Vertex point : points) {
      for (int last = hull.size() - 1; last > 0; last--) {
        Vertex before = hull.get(last - 1);
        if (before.slopeTo(hull.get(last)).compareTo(before.slopeTo(point)) < 0) {
          break;
        }
        hull.remove(last);
      }
      hull.add(point);
    }
    return new Polygon(hull);
  }

  /** Whether the index lies between the first vertex and the last, ends included. */
  public boolean covers(int index) {
    return vertices.get(0).index() <= index && index <= vertices.get(vertices.size() - 1).index();
  }

  /** The least integer that is not below the polygon, at an index that it covers. */
  public BigInteger ceilingAt(int index) {
    if (!covers(index)) {
      throw new ArithmeticException("the polygon does not reach index " + index);
    }
    int right = 0;
    while (vertices.get(right).index() < index) {
      right++;
    }
    Vertex end = vertices.get(right);
    if (end.index() == index) {
      return end.height().ceil();
    }
    Rational slope = vertices.get(right - 1).slopeTo(end);
    return end.height().subtract(slope.multiply(Rational.of(end.index() - index))).ceil();
  }
}
