package rus.algebra;

/** Writes a polynomial in descending powers. */
final class PolynomialText {
  private PolynomialText() {}

  static String format(Polynomial polynomial, String variable) {
    StringBuilder text = new StringBuilder();
    for (int power = polynomial.degree(); power >= 0; power--) {
      String number = number(polynomial, power);
      if (number.equals("0")) {
        continue;
      }
      if (power > 0 && number.indexOf(' ') >= 0) {
        number = "(" + number + ")";
      }
      int start = number.charAt(0) == '-' ? 1 : 0;
      if (text.length() > 0) {
        text.append(start == 1 ? " - " : " + ");
      } else if (start == 1) {
        text.append('-');
      }
      boolean unit = number.length() == start + 1 && number.charAt(start) == '1';
      if (power == 0 || !unit) {
        text.append(number, start, number.length()).append(power == 0 ? "" : "*");
      }
      if (power > 0) {
        text.append(variable);
      }
      if (power > 1) {
        text.append('^').append(power);
      }
    }
    return text.length() == 0 ? "0" : text.toString();
  }

  private static String number(Polynomial polynomial, int power) {
    return polynomial.hasLongCoefficients()
        ? Long.toString(polynomial.longCoefficient(power))
        : polynomial.coefficient(power).toString();
  }
}
