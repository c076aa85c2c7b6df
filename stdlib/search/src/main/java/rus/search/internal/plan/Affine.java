package rus.search.internal.plan;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Quadratic;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.search.LinearForm;

/** The function constant + Σ weights_j·v_j of one variable for each level. */
record Affine(Scalar constant, List<Scalar> weights) {

  /** The part of a form that reads coefficients, for the polynomial Σ v_j·basis_j. */
  static Affine of(LinearForm form, List<Polynomial> basis) {
    List<Scalar> weights = new ArrayList<>();
    for (Polynomial element : basis) {
      Scalar weight = Rational.ZERO;
      for (Map.Entry<Integer, Scalar> term : form.coefficients().entrySet()) {
        Scalar coefficient = element.coefficient(term.getKey());
        weight = coefficient.isZero() ? weight : weight.add(coefficient.multiply(term.getValue()));
      }
      weights.add(weight);
    }
    return new Affine(form.constant(), weights);
  }

  /** This function of the z, as one of the lattice's indices. */
  Affine inIndices(Lattice lattice) {
    Scalar start = constant;
    List<Scalar> rates = new ArrayList<>();
    for (int j = 0; j < weights.size(); j++) {
      start = start.add(weights.get(j).multiply(Rational.of(lattice.offset(j))));
      Scalar rate = Rational.ZERO;
      for (int k = j; k < weights.size(); k++) {
        if (lattice.weight(k, j).signum() != 0) {
          rate = rate.add(weights.get(k).multiply(Rational.of(lattice.weight(k, j))));
        }
      }
      rates.add(rate);
    }
    return new Affine(start, rates);
  }

  Affine map(UnaryOperator<Scalar> function) {
    List<Scalar> mapped = new ArrayList<>(weights);
    mapped.replaceAll(function);
    return new Affine(function.apply(constant), mapped);
  }

  /** The last level with a nonzero weight; −1 for a constant. */
  int level() {
    int level = weights.size() - 1;
    while (level >= 0 && weights.get(level).isZero()) {
      level--;
    }
    return level;
  }

  boolean isRational() {
    for (Scalar weight : weights) {
      if (weight instanceof Quadratic) {
        return false;
      }
    }
    return constant instanceof Rational;
  }

  /** The least common denominator of a rational function. */
  BigInteger denominator() {
    BigInteger denominator = constant.rationalPart().denominator();
    for (Scalar weight : weights) {
      BigInteger next = weight.rationalPart().denominator();
      denominator = next.equals(ONE) ? denominator : Integers.lcm(denominator, next);
    }
    return denominator;
  }

  /** The weights of a rational function and then its constant, times their denominator. */
  BigInteger[] cleared() {
    Rational denominator = Rational.of(denominator());
    BigInteger[] row = new BigInteger[weights.size() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = (j < weights.size() ? weights.get(j) : constant).multiply(denominator).floor();
    }
    return row;
  }

  /** The function with the weights and constant in the layout of {@link #cleared}. */
  static Affine ofRow(BigInteger[] row) {
    List<Scalar> weights = new ArrayList<>();
    for (int j = 0; j < row.length - 1; j++) {
      weights.add(Rational.of(row[j]));
    }
    return new Affine(Rational.of(row[row.length - 1]), weights);
  }
}
