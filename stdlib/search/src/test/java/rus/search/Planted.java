package rus.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Rational;

/** A product of random Weil factors, and a problem that it solves. */
public record Planted(Polynomial solution, BigInteger q) {

  /** A product with repeated roots, clustered roots and roots at or next to ±√q. */
  public static Planted random(int degree, BigInteger q, Random random) {
    BigInteger edge = Integers.sqrt(q.shiftLeft(2));
    Polynomial product = Polynomial.ONE;
    BigInteger trace = BigInteger.ZERO;
    int oddness = 4 + random.nextInt(20);
    while (product.degree() < degree) {
      int room = degree - product.degree();
      int kind = random.nextInt(oddness);
      BigInteger sign = BigInteger.valueOf(random.nextBoolean() ? 1 : -1);
      if (room == 1) {
        product =
            product.multiply(
                Polynomial.ofIntegers(Integers.sqrt(q).multiply(sign), BigInteger.ONE));
        continue;
      }
      if (kind == 0) {
        product =
            product.multiply(Polynomial.ofIntegers(q.negate(), BigInteger.ZERO, BigInteger.ONE));
        continue;
      }
      trace =
          switch (kind) {
            case 1 -> trace;
            case 2 -> edge.multiply(sign);
            case 3 -> trace.add(sign).min(edge).max(edge.negate());
            default ->
                new BigInteger(edge.bitLength() + 8, random)
                    .mod(edge.add(BigInteger.ONE))
                    .multiply(sign);
          };
      product = product.multiply(Polynomial.ofIntegers(q, trace, BigInteger.ONE));
    }
    return new Planted(product, q);
  }

  /** The problem in which the k-th coefficient from the top is known modulo the k-th modulus. */
  public Problem problem(List<BigInteger> moduli) {
    int degree = solution.degree();
    List<Constraint> constraints = new ArrayList<>();
    for (int k = 0; k < moduli.size(); k++) {
      constraints.add(
          Constraint.congruence(
              degree - k, solution.coefficient(degree - k).floor(), moduli.get(k)));
    }
    Family.Sign sign = solution.coefficient(0).signum() > 0 ? Family.Sign.PLUS : Family.Sign.MINUS;
    return new Problem(
        new Family.Circle(degree, Rational.of(q), sign, BigInteger.ONE), constraints);
  }

  /** The problem with the given modulus at the last level of the tree, and all above it known. */
  public Problem lastLevelModulo(BigInteger modulus) {
    int degree = solution.degree();
    int lastLevel =
        (degree - (degree % 2 == 0 && solution.coefficient(0).signum() < 0 ? 2 : 0)) / 2;
    List<BigInteger> moduli = new ArrayList<>();
    for (int k = 0; k <= lastLevel; k++) {
      moduli.add(k < lastLevel || k == 0 ? BigInteger.ZERO : modulus);
    }
    return problem(moduli);
  }
}
