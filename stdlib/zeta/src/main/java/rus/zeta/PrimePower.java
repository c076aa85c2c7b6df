package rus.zeta;

import java.math.BigInteger;
import rus.algebra.Integers;
import rus.algebra.Primes;

/** The size q = prime^exponent of a finite field. */
record PrimePower(BigInteger prime, int exponent) {
  private static final int TRIAL_BOUND = 64;

  /** Finds the prime without factoring, so that any q is accepted or refused quickly. */
  static PrimePower of(BigInteger q) {
    if (q.compareTo(BigInteger.ONE) <= 0) {
      throw notPrimePower(q);
    }
    for (int trial = 2; trial < TRIAL_BOUND; trial++) {
      BigInteger prime = BigInteger.valueOf(trial);
      int exponent = Integers.valuation(q, prime);
      if (exponent > 0) {
        if (!prime.pow(exponent).equals(q)) {
          throw notPrimePower(q);
        }
        return new PrimePower(prime, exponent);
      }
    }
    BigInteger base = q;
    int exponent = 1;
    for (int degree = 2; degree <= base.bitLength() / 6; ) {
      BigInteger root = Integers.root(base, degree);
      if (root.pow(degree).equals(base)) {
        base = root;
        exponent *= degree;
      } else {
        degree++;
      }
    }
    if (!Primes.isPrime(base)) {
      throw notPrimePower(q);
    }
    return new PrimePower(base, exponent);
  }

  private static ArithmeticException notPrimePower(BigInteger q) {
    return new ArithmeticException("q must be a prime power, but is " + q);
  }
}
