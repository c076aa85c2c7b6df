package rus.zeta;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rus.algebra.Polynomial;
import rus.algebra.Rational;

/**
 * One of MacLane's inductive valuations of Q[x]: v_p, and then a chain of key polynomials φ_1, φ_2,
 * … with assigned values. It gives the valuation and the residue of A(θ) for every root θ that the
 * chain approximates, and every A of smaller degree than the next key.
 *
 * <p>Residues are taken after dividing by a monomial p^m_0 φ_1^m_1 φ_2^m_2 …, which is held as its
 * array of exponents.
 */
sealed interface InductiveValuation {

  /** The field where residues lie. */
  FiniteField field();

  /** Every value is a multiple of 1/ramification. */
  int ramification();

  /** The value of a nonzero polynomial. */
  Rational value(Polynomial polynomial);

  /** Some monomial with this value. */
  int[] monomial(Rational value);

  /** The residue of a polynomial over a monomial whose value is not greater. */
  BigInteger[] residue(Polynomial polynomial, int[] monomial);

  /** A polynomial that has this residue over this monomial. */
  Polynomial lift(BigInteger[] residue, int[] monomial);

  /** The first digits of a polynomial in base φ, lowest first. */
  static List<Polynomial> expand(Polynomial polynomial, Polynomial key, int count) {
    List<Polynomial> digits = new ArrayList<>();
    for (Polynomial rest = polynomial; !rest.isZero() && digits.size() < count; ) {
      Polynomial.Division division = rest.divideAndRemainder(key);
      digits.add(division.remainder());
      rest = division.quotient();
    }
    return digits;
  }

  /** The monomial a · b^power, in the keys that b has. */
  static int[] times(int[] a, int[] b, int power) {
    int[] product = new int[b.length];
    Arrays.setAll(product, i -> Math.addExact(a[i], Math.multiplyExact(b[i], power)));
    return product;
  }

  /** v_p on constants, where every chain starts. */
  record Base(FiniteField field) implements InductiveValuation {
    @Override
    public int ramification() {
      return 1;
    }

    @Override
    public Rational value(Polynomial constant) {
      return Rational.of(NewtonPolygons.valuation(constant.coefficient(0), field.prime));
    }

    @Override
    public int[] monomial(Rational value) {
      return new int[] {value.floor().intValueExact()};
    }

    @Override
    public BigInteger[] residue(Polynomial constant, int[] monomial) {
      Rational unit =
          constant.coefficient(0).rationalPart().divide(Rational.of(field.prime).pow(monomial[0]));
      return field.of(unit.numerator().multiply(unit.denominator().modInverse(field.prime)));
    }

    @Override
    public Polynomial lift(BigInteger[] residue, int[] monomial) {
      return Polynomial.constant(
          Rational.of(residue[0]).multiply(Rational.of(field.prime).pow(monomial[0])));
    }
  }

  /**
   * A valuation with one more key φ. Its order e is the least for which φ^e has the value of a
   * monomial N in the earlier keys; the residue of φ^e/N is the root that the field adjoins.
   */
  record Augmented(
      InductiveValuation below, Polynomial key, Rational keyValue, int order, FiniteField field)
      implements InductiveValuation {

    @Override
    public int ramification() {
      return below.ramification() * order;
    }

    private int[] normalizer() {
      return below.monomial(keyValue.multiply(Rational.of(order)));
    }

    @Override
    public Rational value(Polynomial polynomial) {
      List<Polynomial> digits = expand(polynomial, key, Integer.MAX_VALUE);
      List<Rational> values = new ArrayList<>();
      for (int i = 0; i < digits.size(); i++) {
        if (!digits.get(i).isZero()) {
          values.add(below.value(digits.get(i)).add(keyValue.multiply(Rational.of(i))));
        }
      }
      return values.stream().min(Rational::compareTo).orElseThrow();
    }

    @Override
    public int[] monomial(Rational value) {
      int power = 0;
      Rational rest = value;
      for (; !rest.multiply(Rational.of(below.ramification())).isInteger(); power++) {
        rest = rest.subtract(keyValue);
      }
      int[] lower = below.monomial(rest);
      int[] monomial = Arrays.copyOf(lower, lower.length + 1);
      monomial[lower.length] = power;
      return monomial;
    }

    /** A term a φ^(m + te) over M φ^m is (φ^e/N)^t times a over M/N^t; other terms are smaller. */
    @Override
    public BigInteger[] residue(Polynomial polynomial, int[] monomial) {
      int power = monomial[monomial.length - 1];
      int first = -Math.floorDiv(power, order);
      int[] normalizer = normalizer();
      List<Polynomial> digits = expand(polynomial, key, Integer.MAX_VALUE);
      List<BigInteger[]> terms = new ArrayList<>();
      for (int t = first; power + t * order < digits.size(); t++) {
        terms.add(below.residue(digits.get(power + t * order), times(monomial, normalizer, -t)));
      }
      return field.multiply(
          field.of(new FieldPolynomial(below.field(), terms)), field.rootPower(first));
    }

    @Override
    public Polynomial lift(BigInteger[] residue, int[] monomial) {
      int power = monomial[monomial.length - 1];
      int first = -Math.floorDiv(power, order);
      FieldPolynomial terms = field.asPolynomial(field.multiply(residue, field.rootPower(-first)));
      return liftTerms(terms, times(monomial, normalizer(), -first))
          .multiply(key.pow(power + first * order));
    }

    /** The next key, for the irreducible polynomial whose root the field adjoins. */
    Polynomial nextKey(FieldPolynomial irreducible) {
      int[] normalizer = normalizer();
      return liftTerms(
          irreducible, times(new int[normalizer.length], normalizer, irreducible.degree()));
    }

    /** A polynomial that is the monomial times these terms at φ^e/N, up to smaller ones. */
    private Polynomial liftTerms(FieldPolynomial terms, int[] monomial) {
      int[] normalizer = normalizer();
      Polynomial step = key.pow(order);
      Polynomial sum = Polynomial.ZERO;
      for (int t = terms.degree(); t >= 0; t--) {
        Polynomial digit = below.lift(terms.coefficient(t), times(monomial, normalizer, -t));
        sum = sum.multiply(step).add(digit);
      }
      return sum;
    }
  }
}
