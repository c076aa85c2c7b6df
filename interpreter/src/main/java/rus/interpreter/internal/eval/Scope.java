package rus.interpreter.internal.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Stmt;
import rus.interpreter.internal.value.Value;

/**
 * Resolves the names of one function, block or script before it runs. A name that a function binds
 * with =, for, fn or variable is local to all of it; in a script such names are global. A
 * comprehension's variables are local to the comprehension.
 */
final class Scope {
  /** Where a name's value is kept. */
  sealed interface Place {}

  /** A variable of this function. Whether it is captured is settled before any code runs. */
  static final class Local implements Place {
    final int slot;
    boolean captured;

    Local(int slot) {
      this.slot = slot;
    }

    @Nullable Value get(Frame frame) {
      return captured ? frame.cells[slot].value : frame.slots[slot];
    }

    void set(Frame frame, Value value) {
      if (captured) {
        frame.cells[slot].value = value;
      } else {
        frame.slots[slot] = value;
      }
    }

    /** Starts the variable afresh, leaving the old one to the closures that hold it. */
    void renew(Frame frame) {
      if (captured) {
        frame.cells[slot] = new Cell(frame.context.owner());
      }
    }
  }

  /** A variable of an enclosing function, by its position among those captured. */
  record Outer(int index) implements Place {}

  record Global(Cell cell) implements Place {}

  private final @Nullable Scope parent;
  private final Function<String, Cell> globalCells;
  private final List<Local> locals = new ArrayList<>();
  private final Deque<Map<String, Local>> layers = new ArrayDeque<>();

  /** The names used here, or in functions inside, that are bound outside. */
  private final Map<String, Place> free = new LinkedHashMap<>();

  /** For each captured variable, where the enclosing function keeps it. */
  private final List<Place> captures = new ArrayList<>();

  /** The scope of a script. */
  Scope(Function<String, Cell> globalCells) {
    this.parent = null;
    this.globalCells = globalCells;
  }

  /** The scope of a function, whose parameters get the first slots. */
  Scope(Scope parent, Expr.Function function) {
    this.parent = parent;
    this.globalCells = parent.globalCells;
    layers.push(new LinkedHashMap<>());
    function.parameters().forEach(parameter -> declare(parameter.name()));
    declareAssigned(function.body());
  }

  private void declareAssigned(List<Stmt> statements) {
    for (Stmt statement : statements) {
      if (statement instanceof Stmt.Assign assign) {
        declare(assign.target());
      } else if (statement instanceof Stmt.Variable variable) {
        declare(variable.name());
      } else if (statement instanceof Stmt.For loop) {
        declare(loop.target());
        declareAssigned(loop.body());
      } else if (statement instanceof Stmt.While loop) {
        declareAssigned(loop.body());
      } else if (statement instanceof Stmt.If choice) {
        declareAssigned(choice.yes());
        declareAssigned(choice.no());
      }
    }
  }

  private void declare(Expr target) {
    if (target instanceof Expr.ListOf list) {
      list.items().forEach(this::declare);
    } else if (target instanceof Expr.Name name && !layers.element().containsKey(name.name())) {
      layers.element().put(name.name(), temporary());
    }
  }

  /** A new slot, which has no name. */
  Local temporary() {
    Local local = new Local(locals.size());
    locals.add(local);
    return local;
  }

  /** Opens the scope of a comprehension's {@code for}, and gives its variables. */
  List<Local> enter(Expr target) {
    layers.push(new LinkedHashMap<>());
    declare(target);
    return List.copyOf(layers.element().values());
  }

  void leave() {
    layers.pop();
  }

  /** Lets a parameter's name mean the outer variable for a while, as in {@code fn f(q = q)}. */
  void hide(String name) {
    layers.element().remove(name);
  }

  void reveal(String name, Local local) {
    layers.element().put(name, local);
  }

  Place resolve(String name) {
    for (Map<String, Local> layer : layers) {
      Local local = layer.get(name);
      if (local != null) {
        return local;
      }
    }
    Place place = free.get(name);
    if (place == null) {
      place = parent == null ? new Global(globalCells.apply(name)) : parent.resolve(name);
      if (place instanceof Local local) {
        local.captured = true;
      }
      if (!(place instanceof Global)) {
        captures.add(place);
        place = new Outer(captures.size() - 1);
      }
      free.put(name, place);
    }
    return place;
  }

  /** The names of the locals of this function and those around it, for suggesting a spelling. */
  List<String> localNames() {
    List<String> names = parent == null ? new ArrayList<>() : parent.localNames();
    layers.forEach(layer -> names.addAll(layer.keySet()));
    return names;
  }

  List<Local> locals() {
    return locals;
  }

  Map<String, Place> free() {
    return free;
  }

  List<Place> captures() {
    return captures;
  }
}
