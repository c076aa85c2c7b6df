package rus.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntegersTest {
  private final Samples samples = new Samples(3);

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  @Test
  void rootsAreExactAroundPerfectPowers() {
    for (int i = 0; i < 2000; i++) {
      BigInteger base = samples.integer(1 + samples.below(100)).abs().add(BigInteger.ONE);
      int degree = 2 + samples.below(i % 2 == 0 ? 1 : 9);
      BigInteger power = base.pow(degree);
      assertThat(Integers.root(power, degree)).isEqualTo(base);
      assertThat(Integers.root(power.subtract(BigInteger.ONE), degree))
          .isEqualTo(base.subtract(BigInteger.ONE));
      assertThat(Integers.sqrt(power)).isEqualTo(power.sqrt());
      assertThat(Integers.sqrt(power.subtract(BigInteger.ONE)))
          .isEqualTo(power.subtract(BigInteger.ONE).sqrt());
    }
  }

  @Test
  void lehmersGcdAgreesWithTheLibrarys() {
    for (int i = 0; i < 5000; i++) {
      BigInteger common = samples.integer(samples.below(130));
      BigInteger a = samples.integer(samples.below(300)).multiply(common);
      BigInteger b =
          i % 5 == 0 ? a.add(common) : samples.integer(samples.below(300)).multiply(common);
      assertThat(Integers.gcd(a, b)).isEqualTo(a.gcd(b));
    }
  }

  @Test
  void valuationFindsThePlantedPower() {
    for (int base = 2; base < 20; base++) {
      for (int power = 0; power < 40; power++) {
        assertThat(Integers.valuation(big(base).pow(power).multiply(big(-23)), big(base)))
            .isEqualTo(power);
      }
    }
  }

  @Test
  void remaindersNeedNoCoprimeModuli() {
    assertThat(Integers.crt(List.of(big(3), big(-1), big(0)), List.of(big(4), big(6), big(1))))
        .isEqualTo(11);
    assertThatThrownBy(() -> Integers.crt(List.of(big(0), big(1)), List.of(big(4), big(6))))
        .hasMessageContaining("1 mod 6 contradicts");
  }

  @Test
  void primalityAgreesWithTheSieve() {
    for (long start : new long[] {-5, Integer.MAX_VALUE - 10_000L, 1L << 39}) {
      List<BigInteger> tested =
          IntStream.rangeClosed(0, 20_000)
              .mapToObj(i -> big(start + i))
              .filter(Primes::isPrime)
              .toList();
      assertThat(Primes.between(big(start), big(start + 20_000))).isEqualTo(tested);
    }
    assertThat(Primes.between(big(1), big(1_000_000))).hasSize(78_498);
  }

  @Test
  void strongPseudoprimesAreComposite() {
    for (String number :
        List.of(
            "25326001",
            "3215031751",
            "3825123056546413051",
            "318665857834031151167461",
            "3317044064679887385961981")) {
      assertThat(Primes.isPrime(new BigInteger(number))).as(number).isFalse();
    }
    assertThat(Primes.isPrime(BigInteger.ONE.shiftLeft(521).subtract(BigInteger.ONE))).isTrue();
  }

  @Test
  void theLucasTestPassesPrimesAndItsKnownPseudoprimes() {
    List<Integer> wrong =
        IntStream.range(3, 15_000)
            .map(i -> 2 * i + 1)
            .filter(n -> Primes.isLucasProbablePrime(big(n)) != Primes.isPrime(n))
            .boxed()
            .toList();
    assertThat(wrong).containsExactly(989, 3239, 5777, 10877, 27971, 29681);
  }

  @Test
  void factoringFindsPlantedPrimes() {
    for (int i = 0; i < 25; i++) {
      Map<BigInteger, Integer> planted = new TreeMap<>();
      BigInteger product = big(-1);
      for (int k = 0; k < 3; k++) {
        BigInteger prime = samples.integer(4 + samples.below(36)).abs().nextProbablePrime();
        int exponent = 1 + samples.below(3);
        planted.merge(prime, exponent, Integer::sum);
        product = product.multiply(prime.pow(exponent));
      }
      assertThat(Primes.factor(product)).isEqualTo(planted);
    }
  }

  @Test
  void barrettReductionIsExact() {
    for (long prime : new long[] {3, 5, 257, 65_537, Integer.MAX_VALUE}) {
      PrimeField field = new PrimeField(prime);
      for (int i = 0; i < 2000; i++) {
        long value = samples.integer(63).longValue();
        assertThat(field.residue(value)).isEqualTo(Math.floorMod(value, prime));
      }
    }
  }
}
