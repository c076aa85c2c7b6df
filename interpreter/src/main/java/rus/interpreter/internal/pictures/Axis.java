package rus.interpreter.internal.pictures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A range of coordinates, with a name and labelled ticks. */
record Axis(String name, double low, double high, List<Tick> ticks) {
  record Tick(double at, String label) {}

  /**
   * An axis with at most about {@code most} ticks at round numbers, none closer than a least step.
   */
  static Axis of(String name, double low, double high, int most, double leastStep) {
    BigDecimal step = roundStep(BigDecimal.valueOf(Math.max(leastStep, (high - low) / most)));
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(high / step.doubleValue() + 1e-9);
    for (long i = (long) Math.ceil(low / step.doubleValue() - 1e-9); i <= last; i++) {
      BigDecimal at = step.multiply(BigDecimal.valueOf(i));
      ticks.add(new Tick(at.doubleValue(), label(at)));
    }
    return new Axis(name, low, high, ticks);
  }

  /** The least of 1, 2 or 5 times a power of ten that is at least a positive number. */
  static BigDecimal roundStep(BigDecimal least) {
    BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(least.precision() - least.scale() - 1);
    for (int times : new int[] {1, 2, 5}) {
      BigDecimal step = unit.multiply(BigDecimal.valueOf(times));
      if (step.compareTo(least) >= 0) {
        return step;
      }
    }
    return unit.scaleByPowerOfTen(1);
  }

  /** A number in full, or with an exponent if it has many zeros. */
  static String label(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return bare.scale() > -6
        ? bare.scale() < 0 ? bare.toPlainString() : bare.toString().replace('E', 'e')
        : bare.toString().replace("E+", "e");
  }

  /** Where a coordinate lies, from 0 at the low end to 1 at the high end. */
  double fraction(double at) {
    return (at - low) / (high - low);
  }
}
