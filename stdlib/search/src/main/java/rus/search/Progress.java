package rus.search;

import java.math.BigInteger;

/**
 * How far a running search has come.
 *
 * @param share a rough guess at the part of the tree that is done, from 0 to 1
 */
public record Progress(double share, BigInteger solutions, BigInteger nodes, double seconds) {}
