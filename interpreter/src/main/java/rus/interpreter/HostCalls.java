package rus.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import rus.interpreter.internal.eval.Builtin;
import rus.interpreter.internal.eval.Call;
import rus.interpreter.internal.eval.Session;
import rus.interpreter.internal.value.Limits;
import rus.interpreter.internal.value.ListValue;
import rus.interpreter.internal.value.MapValue;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Signal;
import rus.interpreter.internal.value.Symbolic;
import rus.interpreter.internal.value.Value;

/** Turns a {@link HostFunction} into a built-in. */
final class HostCalls {
  private static final String NAME = "[_\\p{L}][_\\p{L}0-9]*";
  private static final String PARAMETER =
      " *" + NAME + "( *= *(-?[0-9]{1,18}|\"[^\"\\\\]*\"|true|false|none))? *";
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "%s\\((( *%s\\.\\.\\. *|%s)(,%s)*)?\\)".formatted(NAME, NAME, PARAMETER, PARAMETER));

  private HostCalls() {}

  static void define(Session session, String signature, String doc, HostFunction function) {
    if (SIGNATURE.matcher(signature).matches()) {
      Builtin builtin = Builtin.host(signature, doc, call -> invoke(function, call));
      List<String> parameters = builtin.signature().names();
      if (Interpreter.isName(builtin.name())
          && parameters.stream().allMatch(Interpreter::isName)
          && Set.copyOf(parameters).size() == parameters.size()) {
        session.set(builtin.name(), builtin);
        return;
      }
    }
    throw new IllegalArgumentException(
        "'" + signature + "' is not a signature such as scale(P, by = 2)");
  }

  private static Value invoke(HostFunction function, Call call) {
    List<RusValue> arguments = new ArrayList<>();
    for (int i = 0; i < call.size(); i++) {
      if (call.context().tracer() != null) {
        requireConcrete(call.value(i), 0);
      }
      arguments.add(new RusValue(call.value(i)));
    }
    try {
      RusValue result = function.call(List.copyOf(arguments));
      return Objects.requireNonNull(result, "it returned null, and not RusValue.NONE").unwrap();
    } catch (Signal | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      String message = Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
      throw new RusError(call.builtin().name() + ": " + message, e);
    }
  }

  /**
   * The directive compiler tries a block on an unknown polynomial. Java code must never see that,
   * for its answer would be taken to hold for every member of the family.
   */
  private static void requireConcrete(Value value, int depth) {
    Limits.checkDepth(depth);
    if (value instanceof Symbolic symbolic) {
      throw symbolic.opaque();
    } else if (value instanceof ListValue list) {
      list.items().forEach(member -> requireConcrete(member, depth + 1));
    } else if (value instanceof MapValue map) {
      map.entries().values().forEach(member -> requireConcrete(member, depth + 1));
    }
  }
}
