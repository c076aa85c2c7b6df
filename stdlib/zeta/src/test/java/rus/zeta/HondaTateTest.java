package rus.zeta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rus.algebra.Cyclotomic;
import rus.algebra.Factor;
import rus.algebra.Polynomial;
import rus.algebra.Polynomials;
import rus.algebra.Rational;
import rus.algebra.Scalar;

class HondaTateTest {
  private static Polynomial polynomial(String ascending) {
    return Polynomial.ofIntegers(
        Arrays.stream(ascending.split(" ")).map(BigInteger::new).toArray(BigInteger[]::new));
  }

  /** Waterhouse's list of the traces of elliptic curves over a field of p^a elements. */
  private static boolean isEllipticTrace(long t, long p, int a, long q) {
    boolean even = a % 2 == 0;
    return t * t <= 4 * q
        && (t % p != 0
            || (even && t * t == 4 * q)
            || (even && p % 3 != 1 && t * t == q)
            || (!even && p <= 3 && t * t == p * q)
            || (t == 0 && (!even || p % 4 != 1)));
  }

  @Test
  void ellipticCurvesAreThoseOfWaterhouse() {
    for (long p : new long[] {2, 3, 5, 7, 11, 13, 67, 73}) {
      long q = p;
      for (int a = 1; q < 7000; a++, q *= p) {
        for (long t = -170; t <= 170; t++) {
          assertThat(HondaTate.isAbelianVariety(Polynomial.of(q, -t, 1), BigInteger.valueOf(q)))
              .as("trace %d over F_%d", t, q)
              .isEqualTo(isEllipticTrace(t, p, a, q));
        }
      }
    }
  }

  @Test
  void aLargePrimeSplitsOrNot() {
    // 2^61 − 1 is 3 modulo 4 and 1 modulo 3.
    BigInteger p = BigInteger.ONE.shiftLeft(61).subtract(BigInteger.ONE);
    BigInteger q = p.pow(2);
    assertThat(HondaTate.exponent(Polynomial.ofIntegers(q, BigInteger.ZERO, BigInteger.ONE), q))
        .isEqualTo(1);
    assertThat(HondaTate.exponent(Polynomial.ofIntegers(q, p, BigInteger.ONE), q)).isEqualTo(2);
  }

  /** The exponents come from PARI's idealprimedec. */
  @ParameterizedTest
  @CsvSource({
    "32768 8192 6144 2304 992 264 124 36 12 2 1, 8, 3",
    "16777216 3145728 1146880 145408 27584 2272 280 12 1, 64, 1",
    "9765625 2734375 765625 15625 -5625 -5500 -225 25 49 7 1, 25, 2",
    "262144 0 0 -16384 0 0 512 0 0 -32 0 0 1, 8, 1",
    "16777216 -131072 8064 -32 1, 4096, 12",
    "16777216 4194304 655360 114688 17408 1792 160 16 1, 64, 3",
    "16777216 1572864 327680 53248 5376 832 80 6 1, 64, 6",
    "13841287201 -282475249 12706092 -218491 5292 -49 1, 2401, 4",
    "68719476736 1073741824 45088768 454656 11008 64 1, 4096, 1",
    "1048576 -131072 49152 -4096 1536 -128 48 -4 1, 32, 5",
    "-8 0 1, 8, 2",
    "3 1, 9, 2"
  })
  void exponents(String coefficients, BigInteger q, int exponent) {
    Polynomial irreducible = polynomial(coefficients);
    assertThat(HondaTate.simpleFactors(irreducible.pow(2 * exponent), q))
        .containsExactly(new Factor(irreducible.pow(exponent), 2));
    assertThat(HondaTate.isAbelianVariety(irreducible.pow(exponent + 1), q))
        .isEqualTo(exponent == 1);
  }

  /** The degrees come from PARI's factorpadic. */
  @ParameterizedTest
  @CsvSource({
    "1810469120 10842112 5562062192 27652224 4311944032 16810368 147713 256 1, 2, 1, 1, 2 2",
    "467472 0 303904 131072 2456 524288 131144 0 1, 2, 1, 2, 8",
    "10032 80000 264256 468000 493600 333600 156472 52800 13056 2600 328 24 1, 2, 1, 3, 12",
    "717417 10803780 55191942 98901000 131430519 86974128 43237242 13146 1, 3, 1, 2, 4 4",
    "1159610634728 9271588048 3335991192 348804236 4940328 641624 35222 384 4126 1, 2, 1, 3, 3 6",
    "5861564672 280339456 76123904 1257568000 30289504 8793024 67240944 16400 1, 2, 1, 1, 8"
  })
  void localDegrees(String coefficients, BigInteger p, int top, int bottom, String degrees) {
    assertThat(LocalFactors.degrees(polynomial(coefficients), p, Rational.of(top, bottom)))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(degrees.split(" ")).map(Integer::valueOf).toList());
  }

  /** In Q(ζ_n), with n = p^k m, each prime above p has degree φ(p^k) times the order of p mod m. */
  @Test
  void localDegreesOfCyclotomicFieldsWithAnyGenerator() {
    Random random = new Random(8);
    for (int p : new int[] {2, 3, 5}) {
      for (int n = 3; n <= 63; n++) {
        Polynomial cyclotomic = Cyclotomic.polynomial(n);
        if (cyclotomic.degree() > 18) {
          continue;
        }
        int m = n;
        while (m % p == 0) {
          m /= p;
        }
        int degree = Cyclotomic.polynomial(n / m).degree();
        int order = 1;
        for (int power = p % m; power != 1 % m; power = power * p % m) {
          order++;
        }
        // A random unit 1 + p·A(ζ) generates an order of large index.
        Polynomial element =
            Polynomial.of(random.longs(cyclotomic.degree(), -4, 5).toArray())
                .multiply(Rational.of(p))
                .add(Polynomial.ONE);
        Polynomial minimal = characteristic(element, cyclotomic);
        if (Polynomials.isSquarefree(minimal)) {
          assertThat(LocalFactors.degrees(minimal, BigInteger.valueOf(p), Rational.ZERO))
              .as("n = %d, p = %d", n, p)
              .isEqualTo(
                  Collections.nCopies(cyclotomic.degree() / (degree * order), degree * order));
        }
      }
    }
  }

  private static Polynomial characteristic(Polynomial element, Polynomial modulus) {
    List<Scalar> sums = new ArrayList<>();
    Polynomial power = Polynomial.ONE;
    for (int k = 1; k <= modulus.degree(); k++) {
      power = power.multiply(element).remainder(modulus);
      Scalar trace = Rational.ZERO;
      for (int i = 0; i <= power.degree(); i++) {
        trace = trace.add(power.coefficient(i).multiply(Polynomials.powerSum(modulus, i)));
      }
      sums.add(trace);
    }
    return Polynomials.fromPowerSums(sums);
  }

  @Test
  void aKeyThatDividesExactlyIsAFactor() {
    // The first key for the double root 1 modulo 2 is x + 1.
    assertThat(
            LocalFactors.degrees(
                Polynomial.of(1, 1).multiply(Polynomial.of(1, 0, 1)),
                BigInteger.TWO,
                Rational.ZERO))
        .containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void anLPolynomialIsPointedOut() {
    assertThatThrownBy(() -> HondaTate.simpleFactors(Polynomial.of(1, 1, 2), BigInteger.TWO))
        .hasMessageEndingWith("reverse it first");
    assertThatThrownBy(() -> HondaTate.simpleFactors(Polynomial.of(1, 3, 2), BigInteger.TWO))
        .hasMessageEndingWith("size sqrt(q)");
  }

  @Test
  void qMustBeAPrimePower() {
    assertThat(PrimePower.of(BigInteger.valueOf(67).pow(12)))
        .isEqualTo(new PrimePower(BigInteger.valueOf(67), 12));
    for (long q : new long[] {-4, 0, 1, 12, 67 * 71, 67L * 67 * 71 * 71}) {
      assertThatThrownBy(() -> PrimePower.of(BigInteger.valueOf(q)))
          .hasMessage("q must be a prime power, but is " + q);
    }
  }
}
