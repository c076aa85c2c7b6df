package rus.search.internal.run;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import rus.search.internal.plan.Branch;
import rus.search.internal.plan.Span;

/**
 * A piece of work: some children of one node, with everything below them. It is a plain value that
 * means the same wherever the same plan is walked for the same goal.
 *
 * @param branch the branch's place in the plan
 * @param prefix the indices that lead to the node, from level 0
 * @param children the indices of all its children
 * @param from the place of the piece's first child in the order of visiting
 * @param to the place after its last child; {@link Long#MAX_VALUE} for all the rest
 * @param share a rough guess at the piece's part of the whole tree
 */
public record Piece(
    int branch, List<BigInteger> prefix, Span children, long from, long to, double share)
    implements Serializable {

  static Piece whole(int place, Branch branch, double share) {
    return new Piece(place, List.of(), branch.leads(), 0, Long.MAX_VALUE, share);
  }

  /** The number of children in the piece. */
  BigInteger size() {
    BigInteger end =
        to == Long.MAX_VALUE ? children.count() : children.count().min(BigInteger.valueOf(to));
    return end.subtract(BigInteger.valueOf(from));
  }
}
