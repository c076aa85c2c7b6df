package rus.grammar.internal;

import java.io.Serializable;

/** The characters of a source from {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) implements Serializable {
  public String text() {
    return source.text().substring(start, end);
  }

  /** The text on one line and cut to a length that suits a message. */
  public String excerpt() {
    String text = source.text().substring(start, Math.min(end, start + 400));
    text = text.replaceAll("\\s+", " ");
    return text.length() <= 60 ? text : text.substring(0, 57) + "...";
  }

  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  /** The line of the first character, from 1. */
  public int line() {
    String text = source.text();
    int line = 1;
    for (int i = 0; i < start; i++) {
      if (isLineEnd(i) && !text.startsWith("\r\n", i)) {
        line++;
      }
    }
    return line;
  }

  /** The column of the first character, from 1. */
  public int column() {
    return source.text().codePointCount(lineStart(), start) + 1;
  }

  /** The whole line on which this span starts, without its line end. */
  public Span wholeLine() {
    int stop = start;
    while (stop < source.text().length() && !isLineEnd(stop)) {
      stop++;
    }
    return new Span(source, lineStart(), stop);
  }

  private int lineStart() {
    int index = start;
    while (index > 0 && !isLineEnd(index - 1)) {
      index--;
    }
    return index;
  }

  private boolean isLineEnd(int index) {
    char c = source.text().charAt(index);
    return c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029';
  }

  /** As {@code file:line:column}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
