package rus.interpreter.internal.repl;

import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Hands {@link Completions} to JLine, which asks first for the word and then for its endings. */
final class TabKey implements Parser, Completer {
  private record Word(String line, int cursor, String word, List<String> choices)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return rawWordLength();
    }

    @Override
    public int rawWordLength() {
      return word.codePointCount(0, word.length());
    }
  }

  private final Completions completions;

  TabKey(Completions completions) {
    this.completions = completions;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context != ParseContext.COMPLETE) {
      return new Word(line, cursor, "", List.of());
    }
    Completions.Offer offer =
        completions.after(line.substring(0, line.offsetByCodePoints(0, cursor)));
    return new Word(line, cursor, offer.word(), offer.choices());
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    for (String choice : ((Word) line).choices()) {
      candidates.add(new Candidate(choice, choice, null, null, null, null, false));
    }
  }
}
