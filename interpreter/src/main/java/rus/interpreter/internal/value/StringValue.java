package rus.interpreter.internal.value;

/** Text. Its length and indices count Unicode code points. */
public record StringValue(String text) implements Value {
  @Override
  public String typeName() {
    return "string";
  }

  public int length() {
    return text.codePointCount(0, text.length());
  }

  /** The characters from {@code start} up to but not including {@code end}. */
  StringValue part(int start, int end) {
    if (length() == text.length()) {
      return new StringValue(text.substring(start, end));
    }
    int from = text.offsetByCodePoints(0, start);
    return new StringValue(text.substring(from, text.offsetByCodePoints(from, end - start)));
  }
}
