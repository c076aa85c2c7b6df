package rus.search.internal.run;

import java.io.Serializable;

/**
 * How much of a piece to do before handing back the rest. At least one node is always done.
 *
 * @param solutions the most solutions to build
 * @param fanOut how many small pieces to cut from the front of what is left, for idle threads
 */
public record Budget(long nanoseconds, long nodes, long solutions, int fanOut)
    implements Serializable {}
