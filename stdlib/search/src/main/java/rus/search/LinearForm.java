package rus.search;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import rus.algebra.Polynomial;
import rus.algebra.Polynomials;
import rus.algebra.Rational;
import rus.algebra.Scalar;

/**
 * A constant plus a weighted sum of the coefficients and power sums of an unknown polynomial.
 *
 * @param coefficients the weight of the coefficient of x^i, by i
 * @param powerSums the weight of the sum of the k-th powers of the roots, by k ≥ 1
 */
public record LinearForm(
    Scalar constant, SortedMap<Integer, Scalar> coefficients, SortedMap<Integer, Scalar> powerSums)
    implements Serializable {

  public LinearForm {
    coefficients = withoutZeros(coefficients, 0);
    powerSums = withoutZeros(powerSums, 1);
  }

  private static SortedMap<Integer, Scalar> withoutZeros(Map<Integer, Scalar> weights, int least) {
    SortedMap<Integer, Scalar> copy = new TreeMap<>();
    copy.putAll(weights);
    copy.values().removeIf(Scalar::isZero);
    if (!copy.isEmpty() && copy.firstKey() < least) {
      throw new IllegalArgumentException("the index " + copy.firstKey() + " is below " + least);
    }
    return Collections.unmodifiableSortedMap(copy);
  }

  public static LinearForm of(Scalar constant) {
    return new LinearForm(constant, new TreeMap<>(), new TreeMap<>());
  }

  /** The coefficient of x^power. */
  public static LinearForm coefficient(int power) {
    return new LinearForm(
        Rational.ZERO, new TreeMap<>(Map.of(power, Rational.ONE)), new TreeMap<>());
  }

  /** The sum of the k-th powers of the roots. */
  public static LinearForm powerSum(int k) {
    return new LinearForm(Rational.ZERO, new TreeMap<>(), new TreeMap<>(Map.of(k, Rational.ONE)));
  }

  public LinearForm add(LinearForm other) {
    return new LinearForm(
        constant.add(other.constant),
        sum(coefficients, other.coefficients),
        sum(powerSums, other.powerSums));
  }

  public LinearForm subtract(LinearForm other) {
    return add(other.map(Scalar::negate));
  }

  public LinearForm subtract(Scalar value) {
    return new LinearForm(constant.subtract(value), coefficients, powerSums);
  }

  public LinearForm multiply(Scalar factor) {
    return map(factor::multiply);
  }

  /** The form with a function applied to the constant and to each weight. */
  public LinearForm map(UnaryOperator<Scalar> function) {
    SortedMap<Integer, Scalar> newCoefficients = new TreeMap<>(coefficients);
    SortedMap<Integer, Scalar> newPowerSums = new TreeMap<>(powerSums);
    newCoefficients.replaceAll((index, weight) -> function.apply(weight));
    newPowerSums.replaceAll((index, weight) -> function.apply(weight));
    return new LinearForm(function.apply(constant), newCoefficients, newPowerSums);
  }

  private static SortedMap<Integer, Scalar> sum(
      SortedMap<Integer, Scalar> left, SortedMap<Integer, Scalar> right) {
    SortedMap<Integer, Scalar> sum = new TreeMap<>(left);
    right.forEach((index, weight) -> sum.merge(index, weight, Scalar::add));
    return sum;
  }

  /** The value for a nonzero polynomial. */
  public Scalar evaluate(Polynomial polynomial) {
    Scalar value = constant;
    for (Map.Entry<Integer, Scalar> term : coefficients.entrySet()) {
      value = value.add(term.getValue().multiply(polynomial.coefficient(term.getKey())));
    }
    if (!powerSums.isEmpty()) {
      List<Scalar> sums = Polynomials.powerSums(polynomial, powerSums.lastKey());
      for (Map.Entry<Integer, Scalar> term : powerSums.entrySet()) {
        value = value.add(term.getValue().multiply(sums.get(term.getKey() - 1)));
      }
    }
    return value;
  }
}
