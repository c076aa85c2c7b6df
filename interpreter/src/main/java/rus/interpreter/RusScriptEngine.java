package rus.interpreter;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;
import rus.grammar.internal.Source;
import rus.interpreter.internal.eval.Session;
import rus.interpreter.internal.value.ListValue;
import rus.interpreter.internal.value.Value;

/** An {@link Interpreter} whose variables are the bindings of a {@code javax.script} context. */
final class RusScriptEngine extends AbstractScriptEngine {
  /** A variable as Java and as rus last saw it. Until Java replaces it, rus keeps its own value. */
  private record Shared(@Nullable Object java, Value value) {}

  private final ScriptEngineFactory factory;
  private final Interpreter interpreter = new Interpreter();
  private final Session session = interpreter.session();
  private final Map<String, Shared> exported = new HashMap<>();

  RusScriptEngine(ScriptEngineFactory factory) {
    this.factory = factory;
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext context) throws ScriptException {
    Objects.requireNonNull(script);
    interpreter.setOutput(Objects.requireNonNullElseGet(context.getWriter(), Writer::nullWriter));
    interpreter.setErrorOutput(
        Objects.requireNonNullElseGet(context.getErrorWriter(), Writer::nullWriter));
    String name = Objects.toString(context.getAttribute(FILENAME), "<input>");
    importBindings(context);
    Map<String, Value> before = session.variables();
    try {
      return JavaValues.toJava(interpreter.evaluate(new Source(name, script)).unwrap());
    } catch (RusException e) {
      ScriptException failure =
          new ScriptException(
              e.getMessage(), e.line() < 0 ? name : e.source(), e.line(), e.column());
      failure.initCause(e);
      throw failure;
    } catch (CancelledException | UncheckedIOException e) {
      throw new ScriptException(e);
    } finally {
      exportChanges(before, context.getBindings(ScriptContext.ENGINE_SCOPE));
    }
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext context) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      script.transferTo(text);
    } catch (IOException e) {
      throw new ScriptException(e);
    }
    return eval(text.toString(), context);
  }

  @SuppressWarnings("ReferenceEquality")
  private void importBindings(ScriptContext context) throws ScriptException {
    Map<String, @Nullable Object> bindings = new HashMap<>();
    for (int scope : new int[] {ScriptContext.GLOBAL_SCOPE, ScriptContext.ENGINE_SCOPE}) {
      bindings.putAll(
          Objects.requireNonNullElseGet(context.getBindings(scope), SimpleBindings::new));
    }
    bindings.keySet().removeIf(name -> !Interpreter.isName(name));
    session.variables().keySet().forEach(session::unset);
    session.set("args", ListValue.of());
    for (Map.Entry<String, @Nullable Object> binding : bindings.entrySet()) {
      Shared shared = exported.get(binding.getKey());
      try {
        session.set(
            binding.getKey(),
            shared != null && shared.java() == binding.getValue()
                ? shared.value()
                : JavaValues.toRus(binding.getValue()));
      } catch (IllegalArgumentException e) {
        throw new ScriptException("cannot use " + binding.getKey() + ": " + e.getMessage());
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void exportChanges(Map<String, Value> before, Bindings bindings) {
    session
        .variables()
        .forEach(
            (name, value) -> {
              // A script may have changed a list or a map in place, and so not Java's original.
              if (value != before.get(name)
                  || (bindings.containsKey(name)
                      && JavaValues.differs(bindings.get(name), value))) {
                Shared shared = new Shared(JavaValues.toJava(value), value);
                exported.put(name, shared);
                bindings.put(name, shared.java());
              }
            });
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }
}
