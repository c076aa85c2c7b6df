package rus.search.internal.bounds;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.algebra.Polynomials;

/**
 * Separates the roots of a squarefree polynomial by bisection, or shows that they are not all real.
 *
 * <p>By the Budan–Fourier theorem, a bracket over which the Taylor coefficients lose one change of
 * sign holds exactly one root. If all roots are real they lose no others, and the bisection ends.
 * If not, Newton's inequalities nearly always fail on the way; a Sturm sequence settles the rest.
 */
final class RootSeparation {
  /** The roots in (low, high], in units of 2^−bits, and how many lie above each end. */
  record Bracket(int bits, BigInteger low, BigInteger high, int aboveLow, int aboveHigh) {}

  private RootSeparation() {}

  /** The primitive gcd of a polynomial and its derivative. */
  static Polynomial repeatedPart(BigInteger[] descending) {
    Polynomial polynomial = Derivatives.asPolynomial(descending);
    return Polynomials.gcd(polynomial, polynomial.derivative()).primitivePart();
  }

  /** Whether all roots are real, simple if asked, and in (−bound, bound]. */
  static boolean allReal(BigInteger[] descending, BigInteger bound, boolean simple, Meter meter) {
    Polynomial repeated = repeatedPart(descending);
    BigInteger[] squarefree =
        Derivatives.asPolynomial(descending).quotient(repeated).integerCoefficients();
    Collections.reverse(Arrays.asList(squarefree));
    return (!simple || repeated.degree() == 0) && isolate(squarefree, bound, meter) != null;
  }

  /** One bracket for each root, ascending; null unless all are real and in (−bound, bound]. */
  static @Nullable List<Bracket> isolate(BigInteger[] polynomial, BigInteger bound, Meter meter) {
    if (rootsAbove(polynomial, bound, 0) != 0
        || rootsAbove(polynomial, bound.negate(), 0) != polynomial.length - 1) {
      return null;
    }
    int patience = bound.bitLength() + Long.SIZE;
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
        if (bits > patience) {
          if (!SturmHabicht.allReal(polynomial, true, meter)) {
            return null;
          }
          patience = Integer.MAX_VALUE;
        }
        BigInteger middle = bracket.low().add(bracket.high());
        int above = rootsAbove(polynomial, middle, bits);
        if (above < 0) {
          return null;
        }
        open.push(
            new Bracket(bits, middle, bracket.high().shiftLeft(1), above, bracket.aboveHigh()));
        open.push(new Bracket(bits, bracket.low().shiftLeft(1), middle, bracket.aboveLow(), above));
      }
    }
    return isolated;
  }

  /** The changes of sign in the Taylor coefficients; −1 if they show a root that is not real. */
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
      if (last + 2 < taylor.length
          && next * taylor[last + 2].signum() > 0
          && taylor[last + 1].pow(2).compareTo(taylor[last].multiply(taylor[last + 2])) < 0) {
        return -1;
      }
      changes += next * sign < 0 ? 1 : 0;
      sign = next == 0 ? sign : next;
    }
    return changes;
  }
}
