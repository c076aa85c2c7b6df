package rus.interpreter.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.interpreter.internal.value.Access;
import rus.interpreter.internal.value.ListValue;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Sequence;
import rus.interpreter.internal.value.Spelling;
import rus.interpreter.internal.value.Value;

/**
 * A function's parameters, and the one binder that matches a call's arguments to them.
 *
 * @param variadic whether the first parameter takes a list of all the positional arguments
 */
public record Signature(String name, List<Parameter> parameters, boolean variadic) {
  /**
   * One parameter.
   *
   * @param fallback the text of its default, if it has one
   */
  public record Parameter(String name, @Nullable String fallback) {}

  /** Reads a declaration such as {@code sort(xs, key = none)} or {@code print(values...)}. */
  static Signature parse(String text) {
    int open = text.indexOf('(');
    List<Parameter> parameters = new ArrayList<>();
    boolean variadic = false;
    int start = open + 1;
    boolean quoted = false;
    for (int i = start; i < text.length(); i++) {
      quoted ^= text.charAt(i) == '"';
      if (i > start && !quoted && (text.charAt(i) == ',' || i == text.length() - 1)) {
        String part = text.substring(start, i).strip();
        int equals = part.indexOf('=');
        String name = equals < 0 ? part : part.substring(0, equals).strip();
        variadic |= name.endsWith("...");
        parameters.add(
            new Parameter(
                name.replace("...", ""), equals < 0 ? null : part.substring(equals + 1).strip()));
        start = i + 1;
      }
    }
    return new Signature(text.substring(0, open), List.copyOf(parameters), variadic);
  }

  public List<String> names() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** The position of a parameter, or −1. */
  public int indexOf(String parameter) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(parameter)) {
        return i;
      }
    }
    return -1;
  }

  /** The arguments in the order of the parameters, with null where a default applies. */
  @Nullable Value[] bind(Value[] arguments, List<String> names) {
    int positional = arguments.length - names.size();
    int count = parameters.size();
    if (positional == count && names.isEmpty() && !variadic) {
      return arguments;
    }
    @Nullable Value[] bound = new Value[count];
    if (variadic) {
      bound[0] = ListValue.of(Arrays.copyOf(arguments, positional));
    } else if (positional <= count) {
      System.arraycopy(arguments, 0, bound, 0, positional);
    } else {
      throw new RusError(
          this
              + " takes "
              + (count == 0 ? "no" : "at most " + count)
              + (count == 1 ? " argument" : " arguments")
              + " but got "
              + positional);
    }
    for (int i = 0; i < names.size(); i++) {
      String given = names.get(i);
      int index = indexOf(given);
      if (index < 0) {
        String hint = Spelling.suggest(given, names());
        throw new RusError(
            this
                + " has no parameter "
                + given
                + (hint.isEmpty() ? ForeignNames.argumentHint(given) : hint));
      }
      if (variadic && index == 0 && positional == 0 && arguments[i] instanceof Sequence all) {
        bound[0] = ListValue.of(Access.members(all));
      } else if (bound[index] == null) {
        bound[index] = arguments[positional + i];
      } else {
        throw new RusError(this + " got " + given + " twice, by position and by name");
      }
    }
    for (int i = 0; i < count; i++) {
      if (bound[i] == null && parameters.get(i).fallback() == null) {
        throw new RusError(this + " is missing the argument " + parameters.get(i).name());
      }
    }
    return bound;
  }

  /** As it is declared. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    for (Parameter parameter : parameters) {
      String dots = variadic && parts.isEmpty() ? "..." : "";
      parts.add(
          parameter.name()
              + dots
              + (parameter.fallback() == null ? "" : " = " + parameter.fallback()));
    }
    return name + "(" + String.join(", ", parts) + ")";
  }
}
