package rus.grammar.internal;

import java.io.Serializable;

/**
 * The text of a script.
 *
 * @param name what error messages call it: a path, or something like {@code <repl>}
 */
public record Source(String name, String text) implements Serializable {
  @Override
  public String toString() {
    return name;
  }
}
