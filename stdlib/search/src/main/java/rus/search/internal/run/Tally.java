package rus.search.internal.run;

import static java.math.BigInteger.ZERO;

import java.io.Serializable;
import java.math.BigInteger;

/** The numbers of solutions, nodes and leaves in some part of a search. */
public record Tally(BigInteger solutions, BigInteger nodes, BigInteger leaves)
    implements Serializable {
  public static final Tally EMPTY = new Tally(ZERO, ZERO, ZERO);

  public Tally add(Tally other) {
    return new Tally(
        solutions.add(other.solutions), nodes.add(other.nodes), leaves.add(other.leaves));
  }
}
