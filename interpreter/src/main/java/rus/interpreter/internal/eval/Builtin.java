package rus.interpreter.internal.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.interpreter.internal.value.BoolValue;
import rus.interpreter.internal.value.NoneValue;
import rus.interpreter.internal.value.Value;

/** A function written in Java, with the one declaration that calls, help and the reference use. */
public final class Builtin implements Callable {
  /** What a built-in does with its bound arguments. */
  public interface Body {
    Value run(Call call);
  }

  /**
   * A use of a built-in.
   *
   * @param output what {@code rus -e code} prints, without the last line end
   */
  public record Example(String code, String output) {}

  private final Signature signature;
  private final String topic;
  private final String doc;
  private final Example example;
  private final boolean effects;
  private final Body body;
  private final @Nullable Value[] defaults;

  Builtin(
      String declaration, String topic, String doc, Example example, boolean effects, Body body) {
    this.signature = Signature.parse(declaration);
    this.topic = topic;
    this.doc = doc;
    this.example = example;
    this.effects = effects;
    this.body = body;
    this.defaults = new Value[signature.parameters().size()];
    for (int i = 0; i < defaults.length; i++) {
      String fallback = signature.parameters().get(i).fallback();
      defaults[i] = fallback == null ? null : literal(fallback);
    }
  }

  /** A function of a program that embeds rus, declared like {@code scale(v, by = 2)}. */
  public static Builtin host(String declaration, String doc, Body body) {
    return new Builtin(declaration, "host", doc, new Example("", ""), false, body);
  }

  private static Value literal(String text) {
    return switch (text) {
      case "none" -> NoneValue.NONE;
      case "true" -> BoolValue.TRUE;
      case "false" -> BoolValue.FALSE;
      default ->
          text.startsWith("\"")
              ? Value.of(text.substring(1, text.length() - 1).replace("\\n", "\n"))
              : Value.of(Long.parseLong(text));
    };
  }

  public String name() {
    return signature.name();
  }

  @Override
  public Signature signature() {
    return signature;
  }

  public String topic() {
    return topic;
  }

  /** One sentence. */
  public String doc() {
    return doc;
  }

  public Example example() {
    return example;
  }

  Body body() {
    return body;
  }

  @Override
  public Value call(Context context, Value[] arguments, List<String> names) {
    if (effects) {
      context.requireEffects(name());
    }
    @Nullable Value[] bound = signature.bind(arguments, names);
    for (int i = 0; i < bound.length; i++) {
      if (bound[i] == null) {
        bound[i] = defaults[i];
      }
    }
    Call call = new Call(this, context, bound);
    Tracer tracer = context.tracer();
    return context.owner().adopt(tracer == null ? call.proceed() : tracer.invoke(call));
  }

  @Override
  public String show() {
    return name();
  }
}
