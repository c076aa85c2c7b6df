package rus.search.internal.bounds;

import org.jspecify.annotations.Nullable;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Tree;

/**
 * The tuned kernel: the moment bound at every node, the Rolle bound where it repays its cost, the
 * exact test for borderline solutions, and {@link WideBounder} where doubles cannot tell the
 * candidates apart. Comparisons are written so that a NaN discards and accepts nothing.
 */
final class FloatBounder implements Bounder {
  private static final double SMALL = 0x1p51;

  /** With more candidates than this in doubt, sharper arithmetic is cheaper than trying each. */
  private static final int MOST_IN_DOUBT = 8;

  private static final double FINE = 0x1p-30;

  private final Tree tree;
  private final Path path;
  private final Meter meter;
  private final int n;
  private final boolean strict;
  private final FloatCoefficients coefficients;
  private final FloatMoments moments;
  private final @Nullable FloatRolle rolle;
  private final Derivatives derivatives;
  private final ExactTest test;
  private final double[] rolleThresholds;
  private @Nullable WideBounder wide;
  // The candidates at the current node, and those among them that are sure to pass the exact test.
  private double first;
  private double last;
  private double firstSure;
  private double lastSure;

  FloatBounder(Tree tree, Path path, Meter meter, Margins margins) {
    this.tree = tree;
    this.path = path;
    this.meter = meter;
    n = tree.lastLevel();
    strict = tree.strictness().any();
    derivatives = new Derivatives(tree, path);
    test = new ExactTest(tree, path, derivatives, meter);
    coefficients = new FloatCoefficients(tree, path, margins);
    moments = new FloatMoments(coefficients, margins);
    rolle =
        n > FloatRolle.MAX_LEVEL
            ? null
            : new FloatRolle(coefficients, derivatives.tables(), margins);
    rolleThresholds = RollePolicy.thresholds(coefficients.steps);
  }

  @Override
  public void bound(int level, Range range) {
    if (!boundInDoubles(level)) {
      boundWide(level, range);
    } else if (first > last) {
      range.clear();
    } else {
      if (level == n || (strict && firstSure <= lastSure + 1)) {
        trim(level);
      }
      range.set((long) first, (long) last);
    }
  }

  @Override
  public void revisit(int level, Range scratch) {
    // The guesses that later levels start from must not depend on where a piece began.
    boundInDoubles(level);
  }

  /** Sets the candidates; false if doubles leave too many of them in doubt. */
  private boolean boundInDoubles(int level) {
    if (level > 1) {
      coefficients.choose(level - 1);
      moments.absorb(level - 1);
    }
    coefficients.open(level);
    FloatRolle rolle = this.rolle;
    if (rolle != null) {
      rolle.forget(level);
    }
    if (!coefficients.isTame(level)) {
      return false;
    }
    first = Double.NEGATIVE_INFINITY;
    last = Double.POSITIVE_INFINITY;
    firstSure = Double.NaN;
    lastSure = Double.NaN;
    if (!narrow(level, moments.low(level), moments.high(level))) {
      return true;
    }
    double step = coefficients.steps[level];
    boolean sharp = step == 0 || moments.margin(level) < step;
    if (sharp && moments.energy(level) < rolleThresholds[level] && isSmall()) {
      if (level < n || !narrowByMirror()) {
        return true;
      }
    }
    if (rolle == null) {
      return sharp && isSmall() && (level < n || last - first < MOST_IN_DOUBT);
    }
    return boundByRolle(rolle, level, sharp);
  }

  private boolean boundByRolle(FloatRolle rolle, int level, boolean sharpMoments) {
    rolle.boundAtEnds(level);
    if (!narrow(level, rolle.outerLow, rolle.outerHigh)) {
      return true;
    }
    if (!rolle.boundInside(
        level, coefficients.roughly(level, first), coefficients.roughly(level, last))) {
      return !narrow(level, rolle.outerLow, rolle.outerHigh)
          || boundByRolleInFull(rolle, level, sharpMoments);
    }
    return sharpen(rolle, level, sharpMoments);
  }

  private boolean boundByRolleInFull(FloatRolle rolle, int level, boolean sharpMoments) {
    rolle.boundInside(level, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return sharpen(rolle, level, sharpMoments);
  }

  private boolean sharpen(FloatRolle rolle, int level, boolean sharpMoments) {
    for (int pass = 0; ; pass++) {
      if (!narrow(level, rolle.outerLow, rolle.outerHigh)) {
        return true;
      }
      rolle.certify(level);
      firstSure = coefficients.firstSurelyAbove(level, rolle.innerLow);
      lastSure = coefficients.lastSurelyBelow(level, rolle.innerHigh);
      firstSure = firstSure < first ? first : firstSure;
      lastSure = lastSure > last ? last : lastSure;
      double inDoubt = last - first + 1 - (firstSure <= lastSure ? lastSure - firstSure + 1 : 0);
      if (pass == 2 || inDoubt <= 2 * pass) {
        double step = coefficients.steps[level];
        boolean sharp = sharpMoments || rolle.error < step;
        return sharp && isSmall() && inDoubt <= MOST_IN_DOUBT;
      }
      rolle.refine(
          level,
          coefficients.roughly(level, first),
          coefficients.roughly(level, last),
          pass == 0 ? 1 : FINE);
    }
  }

  private boolean isSmall() {
    return first > -SMALL && last < SMALL;
  }

  /** Keeps the candidates with low ≤ u_k ≤ high, and all in doubt; false if none is left. */
  private boolean narrow(int level, double low, double high) {
    double from = coefficients.firstAbove(level, low);
    double to = coefficients.lastBelow(level, high);
    first = from > first ? from : first;
    last = to < last ? to : last;
    return first <= last;
  }

  /**
   * The last index fixes the lower half of the polynomial too, and the moment bound goes on through
   * it; that rejects most candidates within a step or two. False if none is left.
   */
  private boolean narrowByMirror() {
    while (first <= last && !allowsMirror(first)) {
      first++;
    }
    while (first < last && !allowsMirror(last)) {
      last--;
    }
    return first <= last;
  }

  private boolean allowsMirror(double index) {
    coefficients.choose(n, index);
    for (int k = n + 1; k < 2 * n; k++) {
      moments.absorb(k - 1);
      if (!coefficients.mirror(k, moments.low(k), moments.high(k))) {
        return false;
      }
    }
    return true;
  }

  /** Drops the candidates in doubt that fail the exact test, from both ends. */
  private void trim(int level) {
    while (first <= last && !(first >= firstSure && first <= lastSure) && fails(level, first)) {
      first++;
    }
    while (last > first && !(last >= firstSure && last <= lastSure) && fails(level, last)) {
      last--;
    }
  }

  private boolean fails(int level, double index) {
    return level == n
        ? !test.accepts(level, (long) index)
        : test.inLongs(level, (long) index) == LongSturmHabicht.Answer.NO;
  }

  private void boundWide(int level, Range range) {
    meter.drain();
    if (wide == null) {
      wide = new WideBounder(tree, path, derivatives, test, meter);
    }
    if (rolle != null && level <= WideBounder.CHEAP_LEVEL && coefficients.isTame(level)) {
      wide.bound(level, rolle.points(level), range);
    } else {
      wide.bound(level, range);
    }
  }
}
