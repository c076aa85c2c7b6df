package rus.grammar.internal;

/** A word of a text, from {@code start} up to but not including {@code end}. */
public record Lexeme(Kind kind, int start, int end) {
  /** The classes of words that an editor tells apart. */
  public enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    STRING,
    COMMENT,
    PUNCTUATION,
    INVALID
  }
}
