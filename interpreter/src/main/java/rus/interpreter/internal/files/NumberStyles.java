package rus.interpreter.internal.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as a spreadsheet formats them: with a decimal comma, or with marks between thousands. */
final class NumberStyles {
  private static final String SIGN = "[-+−]?";
  private static final Pattern EITHER = Pattern.compile(SIGN + "[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          SIGN
              + "[1-9]\\d{0,2}+([,.'’ \u00A0\u202F\u2009])\\d{3}(?:\\1\\d{3})*+(?!\\1)(?:[.,]\\d++)?");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile(SIGN + "\\d++,\\d++(?:[eE][-+]?\\d++)?");

  private NumberStyles() {}

  static boolean isStyled(String cell) {
    return GROUPED.matcher(cell).matches() || DECIMAL_COMMA.matcher(cell).matches();
  }

  /**
   * The cell as a plain number if it is a formatted one, and otherwise as it is.
   *
   * @param commaLocale whether the table has semicolons, as it does where the comma is decimal
   * @throws BadData if it could be either of two numbers
   */
  static String plain(String cell, boolean commaLocale) {
    if (EITHER.matcher(cell).matches()) {
      if (commaLocale || cell.indexOf(',') >= 0) {
        String whole = cell.replaceAll("[.,]", "");
        throw BadData.certain(
            0,
            cell
                + " is ambiguous: the mark may be a decimal one or set off the thousands; write "
                + whole
                + " or "
                + cell.replace(',', '.')
                + "0");
      }
      return cell;
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (grouped.matches()) {
      return cell.replace(grouped.group(1), "").replace(',', '.');
    }
    boolean decimal = DECIMAL_COMMA.matcher(cell).matches();
    if (decimal && !commaLocale && cell.indexOf('E') < 0) {
      throw BadData.certain(
          0,
          cell
              + " is ambiguous: it may be a decimal or a pair; write "
              + cell.replace(',', '.')
              + " or ["
              + cell
              + "]");
    }
    return decimal ? cell.replace(',', '.') : cell;
  }
}
