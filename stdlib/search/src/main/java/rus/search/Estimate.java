package rus.search;

/**
 * A guess at the size of a search, from a random sample of its tree. It proves nothing.
 *
 * @param seconds the time to visit the tree with the given threads, without building solutions
 */
public record Estimate(double nodes, double solutions, double seconds) {}
