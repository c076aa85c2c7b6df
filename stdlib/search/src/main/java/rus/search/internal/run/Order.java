package rus.search.internal.run;

import java.math.BigInteger;
import rus.search.internal.plan.Branch;
import rus.search.internal.plan.Span;

/** The order in which the children of a node are visited. */
enum Order {
  ASCENDING,
  DESCENDING,
  /** The middle, the one below it, the one above it, and so on. */
  INSIDE_OUT;

  static Order of(Goal goal, Branch branch) {
    if (goal == Goal.DECIDE) {
      return INSIDE_OUT;
    }
    return goal == Goal.LIST && branch.isNegated() ? DESCENDING : ASCENDING;
  }

  /** The position, among that many children, of the one visited at a given turn. */
  long position(long turn, long count) {
    if (this == ASCENDING) {
      return turn;
    }
    return this == DESCENDING ? count - 1 - turn : count / 2 + fromMiddle(turn);
  }

  /** The child that is visited at a given turn. */
  BigInteger child(long turn, Span children) {
    BigInteger count = children.count();
    return children.at(
        switch (this) {
          case ASCENDING -> BigInteger.valueOf(turn);
          case DESCENDING -> count.subtract(BigInteger.valueOf(turn + 1));
          case INSIDE_OUT -> count.shiftRight(1).add(BigInteger.valueOf(fromMiddle(turn)));
        });
  }

  private static long fromMiddle(long turn) {
    return (turn >> 1) ^ -(turn & 1);
  }
}
