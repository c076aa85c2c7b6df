package rus.interpreter.internal.repl;

import java.util.Set;
import java.util.regex.Matcher;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import rus.grammar.internal.Lexeme;
import rus.grammar.internal.Parser;

/** Colours the input as it is typed. */
final class Colours implements Highlighter {
  private static final int TAB_WIDTH = 4;

  private final Set<String> builtins;
  private final boolean enabled;

  Colours(Set<String> builtins, boolean enabled) {
    this.builtins = builtins;
    this.enabled = enabled;
  }

  @Override
  public AttributedString highlight(LineReader reader, String input) {
    AttributedStringBuilder text = new AttributedStringBuilder().tabs(TAB_WIDTH);
    if (!enabled) {
      return text.append(input).toAttributedString();
    }
    String code = input;
    Matcher command = Inputs.COMMAND.matcher(input);
    if (command.matches()) {
      text.append(input.substring(0, command.start(2)), AttributedStyle.BOLD);
      code = command.group(2);
      if (!command.group(1).equals(":time")) {
        return text.append(code).toAttributedString();
      }
    }
    int position = 0;
    for (Lexeme lexeme : Parser.lexemes(code)) {
      String word = code.substring(lexeme.start(), lexeme.end());
      text.append(code.substring(position, lexeme.start()));
      text.append(word, style(lexeme.kind(), word));
      position = lexeme.end();
    }
    return text.append(code.substring(position)).toAttributedString();
  }

  /** Only colours that can be read on both a light and a dark background. */
  private AttributedStyle style(Lexeme.Kind kind, String word) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    return switch (kind) {
      case KEYWORD -> plain.foreground(AttributedStyle.MAGENTA).bold();
      case NAME -> builtins.contains(word) && !word.equals("x") ? plain.bold() : plain;
      case NUMBER -> plain.foreground(AttributedStyle.CYAN);
      case STRING -> plain.foreground(AttributedStyle.GREEN);
      case COMMENT -> plain.faint();
      case INVALID -> plain.foreground(AttributedStyle.RED);
      case PUNCTUATION -> plain;
    };
  }
}
