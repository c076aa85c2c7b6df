package rus.interpreter.internal.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rus.grammar.internal.Lexeme;
import rus.grammar.internal.Parser;
import rus.grammar.internal.Source;
import rus.grammar.internal.SyntaxError;

/** Decides where one input to the REPL ends and the next begins. */
public final class Inputs {
  /** How much of the text to come {@link #continues} should be given, if there is that much. */
  public static final int LOOK_AHEAD = 4096;

  /** A command's name, and the rest. */
  static final Pattern COMMAND = Pattern.compile("\\s*(:[\\w!]*|\\?)\\h*(.*)", Pattern.DOTALL);

  /** Blank lines and comments, then a word that a script joins to the line before. */
  private static final Pattern CONTINUATION =
      Pattern.compile("(?:[\\s\\h]++|#.*+)*+(?:[-+,\\u2010-\\u2014\\u2212]|(?:else|then|with)\\b)");

  /** A directive's block may open on a line of its own. */
  private static final Pattern BLOCK_START = Pattern.compile("\\s*\\{\\h*(?:#.*)?\\R");

  private Inputs() {}

  /** Whether the parser finds that the input has ended too soon. */
  public static boolean isIncomplete(String input) {
    Matcher command = COMMAND.matcher(input);
    if (command.matches()) {
      return command.group(1).equals(":time") && isIncomplete(command.group(2));
    }
    try {
      Parser.parse(new Source("", input));
      return false;
    } catch (SyntaxError e) {
      return e.isIncomplete();
    }
  }

  /**
   * Whether lines that have already arrived belong to the statement before them. A pasted
   * polynomial must not lose the terms on its second line.
   */
  public static boolean continues(CharSequence ahead) {
    return CONTINUATION.matcher(ahead).lookingAt() || BLOCK_START.matcher(ahead).lookingAt();
  }

  /** Cuts a pasted text into its commands and the runs of code between them. */
  static List<String> split(String text) {
    List<String> inputs = new ArrayList<>();
    StringBuilder input = new StringBuilder();
    boolean inCommand = false;
    for (String line : text.lines().toList()) {
      boolean isCommand = COMMAND.matcher(line).matches();
      if ((isCommand || (inCommand && !continues(line))) && !isIncomplete(input.toString())) {
        inputs.add(input.toString());
        input.setLength(0);
        inCommand = isCommand;
      }
      input.append(line).append('\n');
    }
    inputs.add(input.toString());
    return inputs.stream().filter(part -> !part.isBlank()).map(String::stripTrailing).toList();
  }

  /** The brackets that are open at the end of a text, outermost first, as indices of lexemes. */
  static List<Integer> openBrackets(String text, List<Lexeme> lexemes) {
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < lexemes.size(); i++) {
      if (lexemes.get(i).kind() == Lexeme.Kind.PUNCTUATION) {
        char first = text.charAt(lexemes.get(i).start());
        if ("([{".indexOf(first) >= 0) {
          open.add(i);
        } else if (")]}".indexOf(first) >= 0 && !open.isEmpty()) {
          open.remove(open.size() - 1);
        }
      }
    }
    return open;
  }
}
