package rus.interpreter.internal.eval;

import java.util.List;
import rus.grammar.internal.Expr;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Spelling;
import rus.interpreter.internal.value.Value;

/** Compiles the reading of variables. One that is unset means the built-in of that name. */
final class Variables {
  private final Session session;
  private final Scope scope;

  Variables(Session session, Scope scope) {
    this.session = session;
    this.scope = scope;
  }

  record GlobalRead(Variables variables, Expr.Name name, Cell cell) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      Value value = cell.value;
      return value != null ? value : builtin();
    }

    private Value builtin() {
      Value builtin = cell.builtin;
      if (builtin == null) {
        builtin = variables.builtin(name, false);
        cell.builtin = builtin;
      }
      return builtin;
    }
  }

  record LocalRead(Variables variables, Expr.Name name, Scope.Local local) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      Value value = local.get(frame);
      return value != null ? value : variables.builtin(name, true);
    }
  }

  Node read(Expr.Name name) {
    Scope.Place place = scope.resolve(name.name());
    if (place instanceof Scope.Global global) {
      return new GlobalRead(this, name, global.cell());
    }
    if (place instanceof Scope.Local local) {
      return new LocalRead(this, name, local);
    }
    int index = ((Scope.Outer) place).index();
    return frame -> {
      Value value = frame.outer[index].value;
      return value != null ? value : builtin(name, true);
    };
  }

  /**
   * For {@code sum += 1} when sum was never set: the fault is that, and not the built-in's type.
   */
  Node readForUpdate(Expr.Name name) {
    Node read = read(name);
    Scope.Place place = scope.resolve(name.name());
    Cell cell = place instanceof Scope.Global global ? global.cell() : null;
    return frame -> {
      Value value = cell == null ? read.evaluate(frame) : cell.value;
      if (value == null || value instanceof Builtin) {
        throw new RusError(
            name.span(),
            name.name() + " has no value to update; start with " + name.name() + " = 0");
      }
      return value;
    };
  }

  private Value builtin(Expr.Name name, boolean local) {
    String word = name.name();
    Value value = session.library().lookup(word);
    // An unset local never hides a global by falling back to the built-in behind it.
    if (value != null && !(local && session.get(word) != null && !(value instanceof Builtin))) {
      return value;
    }
    if (local) {
      throw new RusError(
          name.span(),
          word
              + " is used before it has a value: a name assigned with = in a function or block is local to it"
              + " (+= and its kin update an outer variable)");
    }
    throw new RusError(name.span(), "unknown name " + word + hint(word));
  }

  private String hint(String word) {
    String foreign = ForeignNames.hint(word);
    if (foreign != null) {
      return "; " + foreign;
    }
    List<String> known = scope.localNames();
    known.addAll(session.variables().keySet());
    known.addAll(session.library().names());
    String suggestion = Spelling.suggest(word, known);
    if (word.length() == 1 && "TtXYyZzu".contains(word)) {
      return "; to use it as the indeterminate, first write: variable "
          + word
          + " (there is only one, so x is then another name for it)";
    }
    if (word.matches(".[0-9]+") && session.isIndeterminate(word.substring(0, 1))) {
      // Copying from a PDF flattens exponents.
      return "; for a power, write " + word.charAt(0) + "^" + word.substring(1);
    }
    if (suggestion.isEmpty()
        && word.length() > 1
        && known.contains(word.substring(0, 1))
        && known.contains(word.substring(1))) {
      return "; for a product, write " + word.charAt(0) + "*" + word.substring(1);
    }
    return suggestion;
  }
}
