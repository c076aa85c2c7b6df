package rus.search.internal.bounds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The integers that turn the coefficients of a polynomial of degree 2n into its trace's. */
final class Tables {
  private final int n;
  private final List<BigInteger[]> pascal = new ArrayList<>();

  Tables(int n) {
    this.n = n;
  }

  private BigInteger binomial(int top, int bottom) {
    while (pascal.size() <= top) {
      int size = pascal.size();
      BigInteger[] row = new BigInteger[size + 1];
      for (int j = 0; j <= size; j++) {
        row[j] =
            j == 0 || j == size
                ? BigInteger.ONE
                : pascal.get(size - 1)[j - 1].add(pascal.get(size - 1)[j]);
      }
      pascal.add(row);
    }
    return pascal.get(top)[bottom];
  }

  /** The weight of b_i in the derivative at level k. */
  BigInteger derivative(int k, int i) {
    return binomial(n - i, k - i);
  }

  /** The weight of q^i·a_(k−2i) in b_k, for i ≥ 1: a coefficient of a Dickson polynomial. */
  BigInteger dickson(int k, int i) {
    int top = n - k + i;
    BigInteger size = binomial(top, i).add(binomial(top - 1, i - 1));
    return i % 2 == 0 ? size : size.negate();
  }
}
