package rus.interpreter.internal.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rus.grammar.internal.Expr;
import rus.interpreter.internal.value.Limits;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Value;

/** A function written in rus, or a directive's block, with the variables it has captured. */
public final class Closure implements Callable {
  /** What all the closures made by one piece of text share. */
  record Template(
      Expr.Function syntax,
      Signature signature,
      Code code,
      Map<String, Scope.Place> free,
      List<Scope.Place> captures) {}

  /** Decides the conditions of a directive's block as the block reaches them. */
  public interface Judge {
    /**
     * Whether the block goes on.
     *
     * @param value evaluates the condition, with the block's variables as they now are
     */
    boolean accept(Expr condition, Supplier<Value> value);
  }

  private final Template template;
  private final Cell[] outer;

  Closure(Template template, Cell[] outer) {
    this.template = template;
    this.outer = outer;
  }

  /**
   * Makes a closure again from its {@link #syntax} and {@link #freeVariables}, perhaps in another
   * process. A name with no cell, or an unset one, means a built-in.
   */
  public static Closure link(Session session, Expr.Function syntax, Map<String, Cell> variables) {
    Scope root = new Scope(name -> variables.containsKey(name) ? variables.get(name) : new Cell());
    return new Closure(new Compiler(session, root).template(syntax), Frame.NO_CELLS);
  }

  public Expr.Function syntax() {
    return template.syntax();
  }

  /**
   * Each name that this function, or one written inside it, takes from outside, in order of use.
   */
  public Map<String, Cell> freeVariables() {
    Map<String, Cell> variables = new LinkedHashMap<>();
    template
        .free()
        .forEach(
            (name, place) ->
                variables.put(
                    name,
                    place instanceof Scope.Outer captured
                        ? outer[captured.index()]
                        : ((Scope.Global) place).cell()));
    return variables;
  }

  @Override
  public Signature signature() {
    return template.signature();
  }

  @Override
  public Value call(Context context, Value[] arguments, List<String> names) {
    Frame frame =
        template.code().frame(context, template.signature().bind(arguments, names), outer);
    run(frame);
    return frame.result;
  }

  /** Runs this block with a judge for its conditions, and says whether it reached its end. */
  public boolean test(Context context, Value member, @Nullable Judge judge) {
    Frame frame = template.code().frame(context, new Value[] {member}, outer);
    frame.judge = judge;
    return run(frame) != Step.Status.RETURN;
  }

  private Step.Status run(Frame frame) {
    Context context = frame.context;
    context.poll();
    if (context.depth >= Limits.MAX_CALL_DEPTH) {
      throw new RusError(
          "the recursion is too deep: the limit is "
              + Limits.MAX_CALL_DEPTH
              + " calls in progress");
    }
    context.depth++;
    try {
      return template.code().run(frame);
    } catch (RusError e) {
      String name = syntax().name();
      throw e.leaving(
          name == null
              ? "a function without a name"
              : syntax().conditions() ? "the block of " + name : name);
    } finally {
      context.depth--;
    }
  }

  @Override
  public String show() {
    String name = syntax().name();
    return name == null ? syntax().span().text() : name;
  }
}
