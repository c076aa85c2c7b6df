package rus.grammar.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;

/** The lexer's memory of which quote opened each f-string that it is inside. */
abstract class LexerBase extends Lexer {
  /** For each open f-string, the quotes that close it. */
  private final Deque<String> closers = new ArrayDeque<>();

  LexerBase(CharStream input) {
    super(input);
  }

  final void openTemplate() {
    closers.push(
        switch (getText().charAt(1)) {
          case '"' -> "\"";
          case '\'' -> "'";
          case '‘', '’' -> "‘’'";
          default -> "“”\"";
        });
  }

  /** Leaves the f-string if the quote just read closes it. */
  final boolean closeTemplate() {
    if (!closers.element().contains(getText())) {
      return false;
    }
    abandonTemplate();
    return true;
  }

  final void abandonTemplate() {
    closers.pop();
    popMode();
  }

  final void closeBrace() {
    if (!_modeStack.isEmpty()) {
      popMode();
    }
  }
}
