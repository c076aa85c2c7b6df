package rus.search.internal.bounds;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Separates the roots of a polynomial whose roots are all real and simple, by bisection. */
final class RootIsolation {
  /** The roots in (low, high], in units of 2^−bits, and how many lie above each end. */
  record Bracket(int bits, BigInteger low, BigInteger high, int aboveLow, int aboveHigh) {}

  private RootIsolation() {}

  /** One bracket for each root, ascending; the roots must be below the bound in size. */
  static List<Bracket> isolate(BigInteger[] polynomial, BigInteger bound, Meter meter) {
    List<Bracket> isolated = new ArrayList<>();
    Deque<Bracket> open = new ArrayDeque<>();
    open.push(new Bracket(0, bound.negate(), bound, polynomial.length - 1, 0));
    while (!open.isEmpty()) {
      Bracket bracket = open.pop();
      int roots = bracket.aboveLow() - bracket.aboveHigh();
      if (roots == 1) {
        isolated.add(bracket);
      } else if (roots > 1) {
        meter.check();
        int bits = bracket.bits() + 1;
        BigInteger middle = bracket.low().add(bracket.high());
        int above = rootsAbove(polynomial, middle, bits);
        open.push(
            new Bracket(bits, middle, bracket.high().shiftLeft(1), above, bracket.aboveHigh()));
        open.push(new Bracket(bits, bracket.low().shiftLeft(1), middle, bracket.aboveLow(), above));
      }
    }
    return isolated;
  }

  /** Descartes's rule on the Taylor coefficients, which is exact when all roots are real. */
  private static int rootsAbove(BigInteger[] polynomial, BigInteger point, int bits) {
    BigInteger[] taylor = new BigInteger[polynomial.length];
    for (int i = 0; i < taylor.length; i++) {
      taylor[i] = polynomial[i].shiftLeft(i * bits);
    }
    int changes = 0;
    int sign = 0;
    for (int last = taylor.length - 1; last >= 0; last--) {
      for (int i = 1; i <= last; i++) {
        taylor[i] = taylor[i].add(taylor[i - 1].multiply(point));
      }
      int next = taylor[last].signum();
      changes += next * sign < 0 ? 1 : 0;
      sign = next == 0 ? sign : next;
    }
    return changes;
  }
}
