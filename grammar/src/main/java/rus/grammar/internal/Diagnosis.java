package rus.grammar.internal;

import static rus.grammar.internal.RusLexer.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Words a parser's failure for the user. */
final class Diagnosis {
  private final Source source;
  private final List<Token> tokens;
  private final Token found;
  private final IntervalSet expected;

  /** The innermost bracket that is open at the fault. */
  private final @Nullable Token opener;

  Diagnosis(Source source, List<Token> tokens, RecognitionException failure) {
    this.source = source;
    this.tokens = tokens;
    Token offending = failure.getOffendingToken();
    // A name became a label because of what follows it, so that is the fault.
    boolean label = offending.getType() == LABEL;
    this.found = label ? tokens.get(offending.getTokenIndex() + 1) : offending;
    this.expected = label ? new IntervalSet() : failure.getExpectedTokens();
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens.subList(0, found.getTokenIndex())) {
      if (Layout.isOpener(token.getType()) || token.getType() == TEMPLATE_OPEN) {
        open.push(token);
      } else if (Layout.isCloser(token.getType()) || token.getType() == TEMPLATE_CLOSE) {
        open.poll();
      }
    }
    this.opener = open.peek();
  }

  SyntaxError error() {
    boolean atEnd = found.getType() == Token.EOF;
    if (opener != null && (opener.getType() == TEMPLATE_OPEN || opener.getType() == HOLE_OPEN)) {
      return inTemplate(opener);
    }
    if (atEnd && opener != null) {
      return new SyntaxError(span(opener), "this " + text(opener) + " is never closed", true);
    }
    Span place = span(found);
    if (atEnd && found.getTokenIndex() > 0) {
      int end = span(near(-1)).end();
      place = new Span(source, end, end);
    }
    if (afterDirectiveInHeader()) {
      return new SyntaxError(
          place, "in the header of for, if or while, a directive goes in parentheses");
    }
    String hint = Habits.hint(place);
    if (hint == null) {
      hint = hintFromNeighbours();
    }
    return new SyntaxError(place, complaint() + (hint == null ? "" : "; " + hint), atEnd);
  }

  private SyntaxError inTemplate(Token open) {
    if (open.getType() == TEMPLATE_OPEN) {
      return text(found).equals("}")
          ? new SyntaxError(span(found), "write }} for a brace in an f-string")
          : new SyntaxError(span(open), "this string is not closed on its line");
    }
    String hint =
        found.getType() == COLON
            ? "an f-string has no formats: use real(v, digits) or round(v, places)"
            : "an f-string holds one expression between { and }, and {{ stands for a brace";
    return new SyntaxError(span(found), "unexpected " + describe(found) + "; " + hint);
  }

  /** Whether a directive has taken the block that a for, if or while needed. */
  private boolean afterDirectiveInHeader() {
    int index = found.getTokenIndex() - (near(-1).getType() == SEPARATOR ? 2 : 1);
    if (!expected.contains(OPEN_BRACE) || expected.contains(NUMBER) || index < 0) {
      return false;
    }
    int depth = 0;
    do {
      int type = tokens.get(index).getType();
      depth += Layout.isCloser(type) ? 1 : Layout.isOpener(type) ? -1 : 0;
    } while (depth > 0 && --index >= 0);
    return index >= 0 && tokens.get(index).getType() == CONDITIONS_OPEN;
  }

  private String complaint() {
    if (found.getType() == STRAY) {
      int character = text(found).codePointAt(0);
      if ("\"'“”„‘’".indexOf(character) >= 0) {
        return "this string is not closed on its line";
      }
      String code = String.format(Locale.ROOT, "U+%04X", character);
      return "unexpected character "
          + (Character.isISOControl(character) || !Character.isDefined(character)
              ? code
              : "'" + text(found) + "'" + (character > '~' ? " (" + code + ")" : ""));
    }
    if (Layout.isCloser(found.getType()) && opener == null) {
      return "this " + text(found) + " closes nothing";
    }
    String wanted = wanted();
    return wanted == null
        ? "unexpected " + describe(found)
        : "expected " + wanted + " but found " + describe(found);
  }

  private @Nullable String wanted() {
    if (expected.contains(NUMBER)) {
      return "an expression";
    }
    if (expected.contains(NAME)) {
      return "a name";
    }
    if (expected.contains(OPEN_BRACE) && !expected.contains(PLUS)) {
      return expected.contains(ASSIGN) ? "{ or =" : "{";
    }
    if (expected.size() != 1) {
      return null;
    }
    return switch (expected.getMinElement()) {
      case CLOSE -> ")";
      case CLOSE_SQUARE -> "]";
      case OPEN -> "(";
      case COLON -> ":";
      case IN -> "in";
      case ELSE -> "else";
      case THEN -> "then";
      default -> null;
    };
  }

  private @Nullable String hintFromNeighbours() {
    int type = found.getType();
    int before = near(-1).getType();
    if (opener != null
        && (opener.getType() == OPEN || opener.getType() == OPEN_SQUARE)
        && (Layout.isCloser(type) || span(near(-1)).line() < span(found).line())
        && Layout.endsOperand(before)) {
      return "the "
          + text(opener)
          + " on line "
          + span(opener).line()
          + " is still open"
          + (Layout.isCloser(type) ? "" : ", or a comma is missing");
    }
    int after = near(1).getType();
    boolean usedAsName =
        after == ASSIGN
            || after == CLOSE
            || after == COMMA
            || (expected.contains(NAME) && !expected.contains(NUMBER));
    if (Words.isKeyword(type) && usedAsName) {
      return text(found) + " is a reserved word and cannot be a name";
    }
    if (type == ASSIGN && Words.isKeyword(before)) {
      return text(near(-1)) + " is a reserved word and cannot be a name";
    }
    boolean afterOperand = Layout.endsOperand(before);
    return switch (type) {
      case ASSIGN -> "to compare, write == (a single = assigns, one variable at a time)";
      case CHOOSE -> "put if ... then ... else ... in parentheses here";
      case IF -> "a choice between values is written if c then a else b";
      case MOD -> "a congruence is written a == b mod m";
      case COMMA ->
          expected.contains(CLOSE) || expected.contains(COLON)
              ? "a list is written in square brackets, [a, b]"
              : null;
      case NAME, NUMBER, ROOT ->
          afterOperand ? "is a *, a comma or a line end missing before it?" : null;
      case TIMES, DIVIDE, AND, OR, EQUAL ->
          before == SEPARATOR ? "to continue a line, end it with the operator" : null;
      default -> null;
    };
  }

  private String describe(Token token) {
    String text = span(token).excerpt();
    if (token.getType() == Token.EOF) {
      return "the end of the input";
    }
    if (token.getType() == SEPARATOR && !text.equals(";")) {
      return "the end of the line";
    }
    return text.isEmpty() ? describe(near(1)) : "'" + text + "'";
  }

  private Token near(int offset) {
    return tokens.get(Math.max(0, Math.min(tokens.size() - 1, found.getTokenIndex() + offset)));
  }

  private Span span(Token token) {
    return Words.span(source, token);
  }

  private String text(Token token) {
    return span(token).text();
  }
}
