package rus.search.internal.plan;

import java.math.BigInteger;
import java.util.List;
import rus.search.Constraint;
import rus.search.Family;

/**
 * The part of a search with one sign of the functional equation and one sign of the lead. Level 0
 * chooses the lead, and level k the k-th coefficient from the top, each by an index into a lattice.
 */
public final class Branch {
  /** What acts at one level, beyond the lattice and the bounds on the roots. */
  record Rules(List<Condition> narrowing, List<Condition> exclusions, List<Constraint> filters) {}

  private final Shape shape;
  private final boolean negated;
  private final Lattice lattice;
  private final Members members;
  private final Span leads;
  private final List<Rules> rules;
  private final Strictness strictness;

  Branch(
      Shape shape,
      boolean negated,
      Lattice lattice,
      Members members,
      Span leads,
      List<Rules> rules,
      Strictness strictness) {
    this.shape = shape;
    this.negated = negated;
    this.lattice = lattice;
    this.members = members;
    this.leads = leads;
    this.rules = rules;
    this.strictness = strictness;
  }

  public int lastLevel() {
    return shape.lastLevel();
  }

  public Family.Sign sign() {
    return shape.sign();
  }

  /** Whether the lead is negative, so that the members descend as the indices rise. */
  public boolean isNegated() {
    return negated;
  }

  /** The indices at level 0. */
  public Span leads() {
    return leads;
  }

  /** Whether {@link Sieve#narrow} has anything to do at the level. */
  public boolean narrows(int level) {
    return !rules.get(level).narrowing().isEmpty();
  }

  /** Whether {@link Sieve#admits} has anything to do at the level. */
  public boolean tests(int level) {
    return !rules.get(level).exclusions().isEmpty() || !rules.get(level).filters().isEmpty();
  }

  /** The tree under the lead with this index. */
  public Tree tree(BigInteger leadIndex) {
    return new Tree(shape.region(), shape.q(), lattice, leadIndex, lastLevel(), strictness);
  }

  /**
   * Whether negating the indices at all odd levels maps solutions to solutions. That is x → −x on
   * the cofactor, which keeps the region, repeated roots and roots of unity.
   */
  public boolean isSymmetric() {
    for (int k = 1; k <= lastLevel(); k++) {
      if (narrows(k)
          || !rules.get(k).exclusions().isEmpty()
          || (k % 2 == 1 && lattice.offset(k).signum() != 0)) {
        return false;
      }
      for (int j = 0; j < k; j++) {
        if ((k - j) % 2 == 1 && lattice.weight(k, j).signum() != 0) {
          return false;
        }
      }
      for (Constraint filter : rules.get(k).filters()) {
        boolean blind =
            filter instanceof Constraint.NoCyclotomicFactor && shape.region() != Region.INTERVAL;
        if (!blind) {
          return false;
        }
      }
    }
    return true;
  }

  Shape shape() {
    return shape;
  }

  Members members() {
    return members;
  }

  Rules rules(int level) {
    return rules.get(level);
  }
}
