package rus.grammar.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Turns text into a syntax tree. */
public final class Parser {
  /** How deep brackets, blocks and operators may nest. */
  public static final int MAX_NESTING = 2000;

  private Parser() {}

  /**
   * The statements of a source.
   *
   * @throws SyntaxError at the first fault
   */
  public static List<Stmt> parse(Source source) {
    List<Token> tokens = Layout.tokens(source);
    RusParser parser = new RusParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.setSource(source);
    parser.setBuildParseTree(false);
    parser.removeErrorListeners();
    parser.setErrorHandler(new Bail());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      return parser.program().value;
    } catch (ParseCancellationException e) {
      throw new Diagnosis(
              source, tokens, (RecognitionException) Objects.requireNonNull(e.getCause()))
          .error();
    } catch (StackOverflowError e) {
      throw new SyntaxError(
          Words.span(source, parser.getCurrentToken()), "this is nested too deeply for the stack");
    }
  }

  /** The words of any text, well formed or not, for colouring and completion. */
  public static List<Lexeme> lexemes(String text) {
    List<? extends Token> tokens = Words.of(new Source("", text));
    List<Lexeme> lexemes = new ArrayList<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      int start = tokens.get(i).getStartIndex();
      int end = tokens.get(i).getStopIndex() + 1;
      String word = text.substring(start, end);
      boolean leads =
          tokens.get(i + 1).getType() == RusLexer.NAME
              && (word.equals("variable") || TreeBuilder.verb(word) != null);
      lexemes.add(
          new Lexeme(leads ? Lexeme.Kind.KEYWORD : kind(tokens.get(i).getType()), start, end));
    }
    return lexemes;
  }

  /** The reserved words, which cannot be names. */
  public static List<String> keywords() {
    return List.of(
        "and assert break continue else false fn for if import in mod none not or return then true while with"
            .split(" "));
  }

  private static Lexeme.Kind kind(int type) {
    return switch (type) {
      case RusLexer.NAME -> Lexeme.Kind.NAME;
      case RusLexer.NUMBER, RusLexer.SUPERSCRIPT -> Lexeme.Kind.NUMBER;
      case RusLexer.STRING, RusLexer.TEMPLATE_OPEN, RusLexer.TEXT, RusLexer.TEMPLATE_CLOSE ->
          Lexeme.Kind.STRING;
      case RusLexer.COMMENT -> Lexeme.Kind.COMMENT;
      case RusLexer.STRAY, RusLexer.TEMPLATE_STRAY -> Lexeme.Kind.INVALID;
      default -> Words.isKeyword(type) ? Lexeme.Kind.KEYWORD : Lexeme.Kind.PUNCTUATION;
    };
  }

  /** Stops at the first fault without wording it, which is the job of {@link Diagnosis}. */
  private static final class Bail extends BailErrorStrategy {
    @Override
    public void reportError(org.antlr.v4.runtime.Parser parser, RecognitionException e) {}
  }
}
