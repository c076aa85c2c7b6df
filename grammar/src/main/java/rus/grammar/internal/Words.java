package rus.grammar.internal;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Runs the lexer, which accepts any text. */
final class Words {
  /** About what a token costs by the time that it has been parsed and compiled. */
  private static final int BYTES_PER_TOKEN = 150;

  private Words() {}

  /** The tokens of the text, ending with EOF. Their positions count chars, as strings do. */
  static List<CommonToken> of(Source source) {
    String text = source.text();
    long most = Runtime.getRuntime().maxMemory() / BYTES_PER_TOKEN;
    RusLexer lexer = new RusLexer(CharStreams.fromString(text));
    lexer.removeErrorListeners();
    List<CommonToken> tokens = new ArrayList<>();
    int codePoints = 0;
    int chars = 0;
    for (Token read = lexer.nextToken(); read.getType() != Token.EOF; read = lexer.nextToken()) {
      int start = text.offsetByCodePoints(chars, read.getStartIndex() - codePoints);
      codePoints = read.getStopIndex() + 1;
      chars = text.offsetByCodePoints(start, codePoints - read.getStartIndex());
      tokens.add(token(read.getType(), start, chars));
      if (tokens.size() > most) {
        throw new SyntaxError(
            new Span(source, start, chars),
            "the script is too long for the memory limit; keep data in a file for read, or raise the limit with RUS_JAVA_OPTS=-Xmx8g");
      }
    }
    tokens.add(token(Token.EOF, text.length(), text.length()));
    return tokens;
  }

  static CommonToken token(int type, int start, int end) {
    CommonToken token = new CommonToken(type);
    token.setStartIndex(start);
    token.setStopIndex(end - 1);
    return token;
  }

  static Span span(Source source, Token token) {
    return new Span(source, token.getStartIndex(), token.getStopIndex() + 1);
  }

  static boolean isKeyword(int type) {
    return type >= RusLexer.AND && type <= RusLexer.WITH;
  }
}
