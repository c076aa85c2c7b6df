package rus.grammar.internal;

import java.math.BigInteger;
import java.text.Normalizer;

/** Reads the values of numbers, strings and names from their spelling. */
final class Literals {
  private static final int MAX_DIGITS = 1_000_000;

  private Literals() {}

  /** Ligatures, mathematical italics, subscripts and superscripts become plain characters. */
  static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  static Expr.Numeral number(Span span) {
    String text = plain(span.text()).replace("_", "");
    long exponent = 0;
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    if (mark >= 0) {
      char sign = text.charAt(mark + 1);
      boolean unsigned = Character.isDigit(sign);
      for (int i = mark + (unsigned ? 1 : 2); i < text.length() && exponent <= MAX_DIGITS; i++) {
        exponent = 10 * exponent + (text.charAt(i) - '0');
      }
      exponent = unsigned || sign == '+' ? exponent : -exponent;
      text = text.substring(0, mark);
    }
    if (text.length() > MAX_DIGITS || Math.abs(exponent) > MAX_DIGITS) {
      throw new SyntaxError(
          span,
          "this number is too large: the limit on its digits and on its exponent is " + MAX_DIGITS);
    }
    int point = text.indexOf('.');
    if (point >= 0) {
      exponent -= text.length() - point - 1;
      text = text.replace(".", "");
    }
    return new Expr.Numeral(span, integer(text), (int) exponent);
  }

  /** Halves long runs of digits, since BigInteger's own reading takes quadratic time. */
  private static BigInteger integer(String digits) {
    if (digits.length() <= 2000) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    return integer(digits.substring(0, half))
        .multiply(BigInteger.TEN.pow(digits.length() - half))
        .add(integer(digits.substring(half)));
  }

  /** The characters that the inside of a string stands for; in an f-string, braces are doubled. */
  static String unescape(Span span, boolean doubledBraces) {
    String text = span.text();
    StringBuilder result = new StringBuilder();
    int index = 0;
    while (index < text.length()) {
      char c = text.charAt(index++);
      if (c != '\\') {
        result.append(c);
        index += doubledBraces && (c == '{' || c == '}') ? 1 : 0;
        continue;
      }
      Span place = new Span(span.source(), span.start() + index - 1, span.start() + index + 1);
      char code = text.charAt(index++);
      switch (code) {
        case 'n' -> result.append('\n');
        case 't' -> result.append('\t');
        case 'r' -> result.append('\r');
        case '\\', '"', '\'', '{', '}', '“', '”', '‘', '’' -> result.append(code);
        case 'u' -> {
          String digits = text.substring(index, Math.min(index + 4, text.length()));
          if (!digits.matches("[0-9a-fA-F]{4}")) {
            throw new SyntaxError(
                place, "\\u needs four hexadecimal digits; write \\\\ for a backslash");
          }
          result.append((char) Integer.parseInt(digits, 16));
          index += 4;
        }
        default ->
            throw new SyntaxError(
                place,
                "unknown escape " + place.text() + " in a string; write \\\\ for a backslash");
      }
    }
    return result.toString();
  }
}
