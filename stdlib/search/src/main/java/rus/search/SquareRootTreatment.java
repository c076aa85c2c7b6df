package rus.search;

/** How the paper's two methods deal with a q that is not a square (its section 8). */
public enum SquareRootTreatment {
  /** Compute in Q(√q). */
  FIELD,
  /** Search a slightly wider interval with rational ends, and screen the results. */
  APPROXIMATE,
  /** Work with the polynomial whose roots are the squares, and screen the results. */
  SQUARE
}
