package rus.search.internal.run;

import rus.algebra.Polynomial;

/** The memory that solutions take. */
public final class Footprint {
  private Footprint() {}

  /** Roughly the bytes of heap for a solution, with its place in a list. */
  public static long of(Polynomial solution) {
    long terms = solution.degree() + 1L;
    if (solution.hasLongCoefficients()) {
      return 56 + 8 * terms;
    }
    long bytes = 56 + 128 * terms;
    for (int power = 0; power < terms; power++) {
      bytes += solution.coefficient(power).rationalPart().numerator().bitLength() / 8;
    }
    return bytes;
  }
}
