package rus.search.internal.paper;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import rus.algebra.Integers;
import rus.search.SquareRootTreatment;
import rus.search.internal.bounds.Bounder;
import rus.search.internal.bounds.Derivatives;
import rus.search.internal.bounds.Meter;
import rus.search.internal.bounds.Range;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Span;
import rus.search.internal.plan.Tree;

/**
 * Section 5 of K. S. Kedlaya, <i>Search techniques for root-unitary polynomials</i>: inequalities
 * on the power sums of the trace polynomial propose the children, and a Sturm sequence then tests
 * each for condition (c).
 *
 * <p>The sums are those of the roots times a scale, which makes them integers: the scaled roots are
 * those of a monic polynomial with the integer coefficients c_k = b_k·scale^k/b_0.
 */
public final class PowerSumBounder implements Bounder {
  private final Tree tree;
  private final Path path;
  private final Meter meter;
  private final Treatment treatment;
  private final Derivatives derivatives;
  private final BigInteger scale;
  private final PowerSumInequalities inequalities;

  /** The middle of the range of the squares of the scaled roots. */
  private final BigInteger squaresCentre;

  /** For {@link SquareRootTreatment#SQUARE}: the inequalities on those squares, less the middle. */
  private final @Nullable PowerSumInequalities squares;

  // By level: c_k/b_k, R_k for the index 0, and the Newton identity's s_k + k·c_k.
  private final BigInteger[] weights;
  private final BigInteger[][] atIndexZero;
  private final BigInteger[] newton;

  // By level, for the indices on the path: c_k and s_k.
  private final BigInteger[] monic;
  private final BigInteger[] sums;

  public PowerSumBounder(Tree tree, Path path, Meter meter, SquareRootTreatment squareRoot) {
    this.tree = tree;
    this.path = path;
    this.meter = meter;
    treatment = new Treatment(squareRoot, tree, meter);
    derivatives = new Derivatives(tree, path);
    Interval interval = treatment.interval();
    // The scaled end must be twice the square root of an integer.
    int doubling = interval.radicand().getLowestSetBit() < 2 ? 1 : 0;
    scale = tree.lead().shiftLeft(interval.bits() + doubling);
    inequalities =
        new PowerSumInequalities(
            interval.radicand().multiply(tree.lead().pow(2)).shiftLeft(2 * doubling - 2));
    BigInteger scaledQ = tree.q().multiply(scale.pow(2));
    squaresCentre = scaledQ.shiftLeft(1);
    squares =
        treatment.kind() == SquareRootTreatment.SQUARE
            ? new PowerSumInequalities(scaledQ.pow(2))
            : null;
    int size = tree.lastLevel() + 1;
    weights = new BigInteger[size];
    atIndexZero = new BigInteger[size][];
    newton = new BigInteger[size];
    monic = new BigInteger[size];
    sums = new BigInteger[size];
    sums[0] = BigInteger.valueOf(tree.lastLevel());
  }

  @Override
  public void bound(int level, Range range) {
    revisit(level, range);
    Span allowed = inequalities.allowed(sums, level);
    if (squares != null && level % 2 == 0) {
      allowed = allowed.within(fromSquares(squares, level / 2));
    }
    if (allowed.isEmpty()) {
      range.clear();
      return;
    }
    BigInteger rate = weights[level].multiply(BigInteger.valueOf(level));
    range.set(
        tree.indicesBetween(
            level,
            atIndexZero[level][level],
            Integers.ceilDivide(newton[level].subtract(allowed.last()), rate),
            Integers.floorDivide(newton[level].subtract(allowed.first()), rate)));
  }

  /** Takes in the path's index at the level before, and prepares this one. */
  @Override
  public void revisit(int level, Range scratch) {
    meter.check();
    int parent = level - 1;
    if (parent > 0) {
      BigInteger moved = tree.step(parent).multiply(path.index(parent));
      monic[parent] = atIndexZero[parent][parent].add(moved).multiply(weights[parent]);
      sums[parent] = newton[parent].subtract(monic[parent].multiply(BigInteger.valueOf(parent)));
    }
    weights[level] = parent == 0 ? scale.divide(tree.lead()) : weights[parent].multiply(scale);
    atIndexZero[level] = derivatives.atIndexZero(level);
    BigInteger known = ZERO;
    for (int i = 1; i < level; i++) {
      known = known.subtract(monic[i].multiply(sums[level - i]));
    }
    newton[level] = known;
  }

  /** The values of s_(2k) that the inequalities allow as the k-th power sum of the squares. */
  private Span fromSquares(PowerSumInequalities onSquares, int k) {
    BigInteger[] centred = new BigInteger[k + 1];
    for (int j = 0; j <= k; j++) {
      centred[j] = j < k ? sums[2 * j] : ZERO;
    }
    // Each pass trades one more factor z² in each sum for z² − centre.
    for (int pass = 1; pass <= k; pass++) {
      for (int j = k; j >= pass; j--) {
        centred[j] = centred[j].subtract(centred[j - 1].multiply(squaresCentre));
      }
    }
    Span allowed = onSquares.allowed(centred, k);
    return new Span(allowed.first().subtract(centred[k]), ONE, allowed.count());
  }

  @Override
  public boolean screens(int level) {
    return true;
  }

  @Override
  public boolean accepts(int level) {
    BigInteger[] derivative =
        Derivatives.withIndex(atIndexZero[level], tree.step(level), path.index(level));
    return level == tree.lastLevel() ? treatment.solves(derivative) : treatment.admits(derivative);
  }
}
