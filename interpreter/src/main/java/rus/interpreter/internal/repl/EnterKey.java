package rus.interpreter.internal.repl;

import java.util.Objects;
import org.jline.reader.Buffer;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import rus.grammar.internal.Parser;

/**
 * Enter: ends the input if the parser finds it whole, and otherwise starts a new line. Text that is
 * already waiting when Enter comes was pasted by a terminal that does not mark a paste. It is taken
 * as it is, without completion or indentation, one statement at a time.
 */
final class EnterKey implements Widget {
  static final String INDENT = "  ";
  private static final long PASTE_MILLIS = 15;

  private final LineReaderImpl reader;
  private final Widget accept;
  private final StringBuilder waiting = new StringBuilder();

  /** Whether this Enter ends a pasted line. */
  private boolean pasting;

  EnterKey(LineReaderImpl reader) {
    this.reader = reader;
    this.accept = Objects.requireNonNull(reader.getBuiltinWidgets().get(LineReader.ACCEPT_LINE));
  }

  /** The text with which the next input starts; the keys that follow it are queued. */
  String resume() {
    pasting = hasLine();
    String line = pasting ? takeLine() : "";
    if (pasting) {
      reader.runMacro("\r");
    } else {
      retype();
    }
    return line;
  }

  /** Drops the rest of a paste. */
  void discard() {
    waiting.setLength(0);
  }

  @Override
  public boolean apply() {
    gather();
    pasting |= !waiting.isEmpty();
    Buffer buffer = reader.getBuffer();
    while (Inputs.continues(waiting) || Inputs.isIncomplete(buffer.toString())) {
      if (!hasLine()) {
        buffer.write(pasting ? "\n" : "\n" + indentation(buffer.upToCursor()));
        pasting = false;
        retype();
        return true;
      }
      buffer.cursor(buffer.length());
      buffer.write("\n" + takeLine());
    }
    return accept.apply();
  }

  /** Reads the plain text that has arrived, up to the first key that is a command. */
  private void gather() {
    int previous = reader.getLastBinding().equals("\r") ? '\r' : 0;
    while (isText(reader.peekCharacter(PASTE_MILLIS))) {
      int character = reader.readCharacter();
      if (character != '\n' || previous != '\r') {
        waiting.appendCodePoint(character == '\r' ? '\n' : character);
      }
      previous = character;
    }
  }

  private static boolean isText(int character) {
    return character >= 0
        && (!Character.isISOControl(character) || "\t\r\n".indexOf(character) >= 0);
  }

  private boolean hasLine() {
    return waiting.indexOf("\n") >= 0;
  }

  private String takeLine() {
    int end = waiting.indexOf("\n");
    String line = waiting.substring(0, end);
    waiting.delete(0, end + 1);
    return line;
  }

  /** Gives an unfinished last line back to the editor as keys. */
  private void retype() {
    reader.runMacro(waiting.toString());
    discard();
  }

  private static String indentation(String before) {
    return INDENT.repeat(Math.max(1, Inputs.openBrackets(before, Parser.lexemes(before)).size()));
  }
}
