package rus.algebra;

import static java.math.BigInteger.ONE;
import static rus.algebra.BigCoefficients.lead;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The subresultant remainder sequence of Collins and Brown: Euclid's algorithm in integers, where a
 * known divisor of each pseudo-remainder keeps the coefficients from growing exponentially.
 */
final class Subresultants {
  private BigInteger[] previous;
  private BigInteger[] current;
  private BigInteger previousLead = ONE;
  private BigInteger principal = ONE;

  private Subresultants(BigInteger[] previous, BigInteger[] current) {
    this.previous = previous;
    this.current = current;
  }

  /** Moves on by one remainder, and returns the sign of its ratio to the true remainder. */
  private int advance() {
    int gap = previous.length - current.length;
    BigInteger divisor = previousLead.multiply(principal.pow(gap));
    BigInteger[] next =
        BigCoefficients.divide(BigCoefficients.pseudoRemainder(previous, current), divisor);
    previous = current;
    current = next;
    previousLead = lead(previous);
    if (gap > 0) {
      principal = previousLead.pow(gap).divide(principal.pow(gap - 1));
    }
    return divisor.signum() * (gap % 2 == 0 ? previousLead.signum() : 1);
  }

  /** The resultant of nonzero polynomials, the first of at least the degree of the second. */
  static BigInteger resultant(BigInteger[] a, BigInteger[] b) {
    Subresultants sequence = new Subresultants(a, b);
    boolean negate = false;
    while (sequence.current.length > 1) {
      negate ^= sequence.previous.length % 2 == 0 && sequence.current.length % 2 == 0;
      sequence.advance();
    }
    if (sequence.current.length == 0) {
      return BigInteger.ZERO;
    }
    int degree = sequence.previous.length - 1;
    BigInteger result =
        sequence.current[0].pow(degree).divide(sequence.principal.pow(Math.max(0, degree - 1)));
    return negate ? result.negate() : result;
  }

  /** Positive multiples of the members of the Sturm chain of a nonconstant polynomial. */
  static List<Polynomial> sturmChain(BigInteger[] polynomial) {
    Subresultants sequence = new Subresultants(polynomial, BigCoefficients.derivative(polynomial));
    List<Polynomial> chain = new ArrayList<>(List.of(Polynomial.ofIntegers(polynomial)));
    int previousSign = 1;
    int sign = 1;
    while (sequence.current.length > 0) {
      Polynomial member = Polynomial.ofIntegers(sequence.current);
      chain.add(sign > 0 ? member : member.negate());
      if (member.degree() == 0) {
        break;
      }
      int nextSign = -previousSign * sequence.advance();
      previousSign = sign;
      sign = nextSign;
    }
    return chain;
  }
}
