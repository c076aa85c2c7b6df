package rus.algebra;

/** A factor of a polynomial, and how many times it divides. */
public record Factor(Polynomial polynomial, int multiplicity) {}
