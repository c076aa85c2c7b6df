package rus.grammar.internal;

import static rus.grammar.internal.RusLexer.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Prepares the lexer's tokens for the parser: keeps the line ends that end a statement, writes out
 * the multiplication in {@code 3x}, and marks the words whose meaning depends on their neighbours.
 */
final class Layout {
  /** What is known between one opening bracket and its partner. */
  private static final class Level {
    final CommonToken opener;
    final boolean inConditions;

    /** The ifs of this statement that have met no then. */
    final Deque<CommonToken> ifs = new ArrayDeque<>(2);

    /** Whether a directive's family is being read, so that a brace would open its conditions. */
    boolean inFamily;

    Level(CommonToken opener, boolean inConditions) {
      this.opener = opener;
      this.inConditions = inConditions;
    }

    boolean holdsStatements() {
      return opener.getType() == OPEN_BRACE || opener.getType() == CONDITIONS_OPEN;
    }
  }

  private final Source source;

  private final List<CommonToken> input;
  private final List<Token> output = new ArrayList<>();
  private final Deque<Level> outer = new ArrayDeque<>();
  private Level level = new Level(Words.token(OPEN_BRACE, 0, 0), false);

  /** The last token written; the text starts as if after a brace. */
  private CommonToken last = level.opener;

  /** The partner of the last closing bracket. */
  private CommonToken lastOpener = level.opener;

  private int position;

  private Layout(Source source) {
    this.source = source;

    this.input = Words.of(source);
  }

  /** The parser's input, ending with EOF. */
  static List<Token> tokens(Source source) {
    Layout layout = new Layout(source);
    while (layout.position < layout.input.size()) {
      layout.step(layout.input.get(layout.position++));
    }
    return layout.output;
  }

  private void step(CommonToken token) {
    switch (token.getType()) {
      case COMMENT -> {}
      case NEWLINE, SEPARATOR -> separator(token);
      case SUPERSCRIPT -> superscript(token);
      case COMMA -> {
        if (!isCloser(nextWord()) || !endsOperand(last.getType())) {
          write(token);
        }
      }
      default -> {
        if (opensModulus(token)) {
          write(input.get(position++));
        }
        classify(token);
        // Across a line end, a number before a name is far more often a forgotten comma.
        if (last.getType() == NUMBER
            && startsFactor(token.getType())
            && input.get(position - 2).getType() != NEWLINE) {
          write(before(token, JUXTAPOSE));
        } else if (last.getType() == CLOSE_BRACE
            && level.holdsStatements()
            && startsStatement(token.getType())) {
          write(before(token, SEPARATOR));
        }
        write(token);
        nest(token);
      }
    }
  }

  /** {@code a == b (mod m)}, as papers have it, is read as {@code a == b mod (m)}. */
  private boolean opensModulus(Token token) {
    if (token.getType() != OPEN || next() != MOD || !endsOperand(last.getType())) {
      return false;
    }
    int after = input.get(position + 1).getType();
    return after != ASSIGN && after != COMMA && after != CLOSE;
  }

  /** Replaces a run of line ends, semicolons and comments by one separator or by nothing. */
  private void separator(CommonToken first) {
    boolean semicolon = first.getType() == SEPARATOR;
    while (next() == NEWLINE || next() == COMMENT || next() == SEPARATOR) {
      semicolon |= input.get(position++).getType() == SEPARATOR;
    }
    boolean atEdge =
        last.getType() == OPEN_BRACE
            || last.getType() == CONDITIONS_OPEN
            || next() == CLOSE_BRACE
            || (next() == Token.EOF && !(semicolon && wantsMore(last.getType())));
    boolean inHole = level.opener.getType() == HOLE_OPEN;
    if (inHole || (!atEdge && (semicolon || !lineContinues()))) {
      first.setType(SEPARATOR);
      write(first);
      level.ifs.clear();
    }
  }

  private boolean lineContinues() {
    if (!level.holdsStatements() || wantsMore(last.getType())) {
      return true;
    }
    return switch (next()) {
      case ELSE, THEN, WITH, COMMA -> true;
      case OPEN_BRACE -> level.inFamily;
      case PLUS, MINUS ->
          !level.inConditions
              && endsOperand(last.getType())
              && (last.getType() != CLOSE_BRACE || lastOpener.getType() == CONDITIONS_OPEN);
      default -> false;
    };
  }

  private void superscript(CommonToken token) {
    int start = token.getStartIndex();
    write(before(token, POWER));
    if (source.text().charAt(start) == '⁻') {
      write(Words.token(MINUS, start, ++start));
    }
    write(Words.token(NUMBER, start, token.getStopIndex() + 1));
  }

  private void classify(CommonToken token) {
    int type = token.getType();
    boolean isLiteral = type == TRUE || type == FALSE || type == NONE;
    boolean startsEntry = last.getType() == COMMA || last.getType() == OPEN_BRACE;
    if (Words.isKeyword(type)
        && (last.getType() == DOT || (startsEntry && next() == COLON && !isLiteral))) {
      token.setType(NAME);
    }
    switch (token.getType()) {
      case NAME -> token.setType(roleOfName(token));
      case FN -> token.setType(next() == OPEN ? ANONYMOUS : FN);
      case IF -> level.ifs.push(token);
      case THEN -> retype(level.ifs.poll(), CHOOSE);
      case ARROW -> retype(last.getType() == CLOSE ? lastOpener : null, LAMBDA_OPEN);
      case OPEN_BRACE -> token.setType(level.inFamily ? CONDITIONS_OPEN : OPEN_BRACE);
      case NOT -> {
        if (next() == IN) {
          token.setType(NOT_IN);
          token.setStopIndex(input.get(position++).getStopIndex());
        }
      }
      default -> {}
    }
  }

  private int roleOfName(Token token) {
    int before = last.getType();
    boolean inParentheses = level.opener.getType() == OPEN;
    return switch (next()) {
      case ARROW -> LAMBDA_NAME;
      case ASSIGN -> inParentheses && (before == OPEN || before == COMMA) ? LABEL : NAME;
      case COLON ->
          level.holdsStatements() && (before == OPEN_BRACE || before == COMMA) ? LABEL : NAME;
      case NAME -> {
        String word = Words.span(source, token).text();
        if (word.equals("variable")) {
          yield VARIABLE;
        }
        yield TreeBuilder.verb(word) == null ? NAME : VERB;
      }
      default -> NAME;
    };
  }

  private void nest(CommonToken token) {
    int type = token.getType();
    if (isOpener(type)) {
      outer.push(level);
      level = new Level(token, level.inConditions || type == CONDITIONS_OPEN);
      if (outer.size() > Parser.MAX_NESTING) {
        throw TreeBuilder.tooDeep(Words.span(source, token));
      }
    } else if (isCloser(type) && !outer.isEmpty()) {
      lastOpener = level.opener;
      level = outer.pop();
    }
  }

  private void write(CommonToken token) {
    switch (token.getType()) {
      case IN ->
          level.inFamily = output.size() >= 2 && output.get(output.size() - 2).getType() == VERB;
      case NAME, DOT, OPEN, OPEN_SQUARE -> {}
      default -> level.inFamily = false;
    }
    token.setTokenIndex(output.size());
    output.add(token);
    last = token;
  }

  private int next() {
    return position < input.size() ? input.get(position).getType() : Token.EOF;
  }

  /** The type of the next token that is neither a line end nor a comment. */
  private int nextWord() {
    int index = position;
    while (input.get(index).getType() == NEWLINE || input.get(index).getType() == COMMENT) {
      index++;
    }
    return input.get(index).getType();
  }

  private static void retype(@Nullable CommonToken token, int type) {
    if (token != null) {
      token.setType(type);
    }
  }

  private static CommonToken before(Token token, int type) {
    return Words.token(type, token.getStartIndex(), token.getStartIndex());
  }

  static boolean isOpener(int type) {
    return switch (type) {
      case OPEN, LAMBDA_OPEN, OPEN_SQUARE, OPEN_BRACE, CONDITIONS_OPEN, HOLE_OPEN -> true;
      default -> false;
    };
  }

  static boolean isCloser(int type) {
    return type == CLOSE || type == CLOSE_SQUARE || type == CLOSE_BRACE;
  }

  static boolean endsOperand(int type) {
    return switch (type) {
      case NAME, NUMBER, STRING, TEMPLATE_CLOSE, TRUE, FALSE, NONE -> true;
      default -> isCloser(type);
    };
  }

  private static boolean startsFactor(int type) {
    return type == NAME || type == OPEN || type == ROOT;
  }

  private static boolean startsStatement(int type) {
    return switch (type) {
      case NAME, IF, FOR, WHILE, FN, RETURN, BREAK, CONTINUE, ASSERT -> true;
      default -> false;
    };
  }

  /** Whether a statement cannot end with this token: an operator, a comma and the like. */
  private static boolean wantsMore(int type) {
    return switch (type) {
      case AND, OR, NOT, IN, NOT_IN, MOD, THEN, ELSE, WITH -> true;
      default -> type >= ARROW && type <= COLON;
    };
  }
}
