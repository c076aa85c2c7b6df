package rus.search.internal.codec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import rus.algebra.Polynomial;
import rus.algebra.Rational;

/**
 * Packs solutions of one degree. Neighbours differ in a coefficient or two, so each is written as
 * its changes to the one before, in about four bytes.
 */
public final class Block {
  private static final int END = 0;
  private static final int SPELLED_OUT = 1;
  private static final int FIRST_POWER = 2;

  private final Encoder out = new Encoder();
  private final long[] previous;

  public Block(int degree) {
    previous = new long[degree + 1];
  }

  public static byte[] pack(List<Polynomial> solutions, int degree) {
    Block block = new Block(degree);
    solutions.forEach(block::add);
    return block.toBytes();
  }

  public void add(Polynomial solution) {
    if (!solution.hasLongCoefficients()) {
      spellOut(solution);
      return;
    }
    for (int power = 0; power < previous.length; power++) {
      long coefficient = solution.longCoefficient(power);
      if (coefficient != previous[power]) {
        out.number(FIRST_POWER + (long) power);
        // The difference may wrap round; the sum wraps back.
        out.signed(coefficient - previous[power]);
        previous[power] = coefficient;
      }
    }
    out.number(END);
  }

  private void spellOut(Polynomial solution) {
    out.number(SPELLED_OUT);
    for (int power = 0; power < previous.length; power++) {
      Rational coefficient = solution.coefficient(power).rationalPart();
      out.integer(coefficient.numerator());
      out.integer(coefficient.denominator());
    }
  }

  /** The bytes so far. */
  public int size() {
    return out.size();
  }

  public byte[] toBytes() {
    return out.toBytes();
  }

  public static List<Polynomial> unpack(byte[] bytes, int degree) {
    Decoder in = new Decoder(bytes);
    List<Polynomial> solutions = new ArrayList<>();
    long[] coefficients = new long[degree + 1];
    int code = END;
    while (in.hasMore()) {
      code = in.below(FIRST_POWER + degree + 1);
      switch (code) {
        case END -> solutions.add(Polynomial.of(coefficients));
        case SPELLED_OUT -> solutions.add(spelledOut(in, degree));
        default -> coefficients[code - FIRST_POWER] += in.signed();
      }
    }
    Decoder.require(code < FIRST_POWER);
    return solutions;
  }

  private static Polynomial spelledOut(Decoder in, int degree) {
    List<Rational> coefficients = new ArrayList<>();
    for (int power = 0; power <= degree; power++) {
      BigInteger numerator = in.integer();
      BigInteger denominator = in.integer();
      Decoder.require(denominator.signum() > 0);
      coefficients.add(Rational.of(numerator, denominator));
    }
    return Polynomial.of(coefficients);
  }
}
