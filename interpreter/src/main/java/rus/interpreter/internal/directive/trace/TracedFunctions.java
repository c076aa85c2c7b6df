package rus.interpreter.internal.directive.trace;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.interpreter.internal.eval.Builtin;
import rus.interpreter.internal.eval.Call;
import rus.interpreter.internal.eval.Session;
import rus.interpreter.internal.value.Arithmetic;
import rus.interpreter.internal.value.Comparisons;
import rus.interpreter.internal.value.ListValue;
import rus.interpreter.internal.value.PolynomialValue;
import rus.interpreter.internal.value.Sequence;
import rus.interpreter.internal.value.Value;
import rus.interpreter.internal.value.Values;
import rus.search.LinearForm;

/** Calls of built-ins in which an argument may be a term. */
final class TracedFunctions {
  /** These only move values about or apply operators to them, so they work on terms as they are. */
  private static final Set<String> STRUCTURAL =
      Set.of(
          "append",
          "len",
          "list",
          "sum",
          "prod",
          "map",
          "filter",
          "all",
          "any",
          "zip",
          "enumerate",
          "keys",
          "values");

  private TracedFunctions() {}

  static Value invoke(Tracing tracing, Call call) {
    String name = call.builtin().name();
    if (call.builtin().topic().equals("host")) {
      // A function of the embedding program is not known to be a function of its arguments.
      throw new Opaque();
    }
    if (name.equals("append")) {
      tracing.change();
    }
    if (STRUCTURAL.contains(name)
        || (name.equals("reverse") && call.value(0) instanceof Sequence)) {
      return name.equals("len") && call.value(0) instanceof Term
          ? computed(tracing, call)
          : call.proceed();
    }
    if (!Terms.contains(ListValue.of(arguments(call)), Term.class::isInstance) || takesKey(call)) {
      return call.proceed();
    }
    Value result =
        call.value(0) instanceof PolynomialTerm polynomial
            ? new PolynomialCalls(tracing, call, polynomial).value()
            : onNumbers(tracing, call);
    return result != null ? result : computed(tracing, call);
  }

  private static List<Value> arguments(Call call) {
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < call.size(); i++) {
      arguments.add(call.value(i));
    }
    return arguments;
  }

  private static boolean takesKey(Call call) {
    int key = call.builtin().signature().indexOf("key");
    return key >= 0 && !call.isNone(key);
  }

  private static @Nullable Value onNumbers(Tracing tracing, Call call) {
    return switch (call.builtin().name()) {
      case "abs" ->
          Operators.isReal(call.value(0))
              ? extremum(tracing, true, call.value(0), Arithmetic.negate(call.value(0)))
              : null;
      case "min", "max" -> extremum(tracing, call);
      case "valuation" -> valuation(tracing, call);
      case "poly" -> polynomial(tracing, call.value(0));
      case "evaluate" -> call.value(0) instanceof PolynomialValue ? call.proceed() : null;
      case "floor", "ceil", "sign" ->
          Terms.kind(call.value(0)) == Term.Kind.RATIONAL
              ? total(tracing, Term.Kind.RATIONAL, call)
              : null;
      case "gcd", "lcm" ->
          takesIntegers(tracing, call) ? total(tracing, Term.Kind.RATIONAL, call) : null;
      case "is_prime", "is_square" ->
          takesIntegers(tracing, call) ? total(tracing, Term.Kind.BOOLEAN, call) : null;
      default -> null;
    };
  }

  private static boolean takesIntegers(Tracing tracing, Call call) {
    for (Value argument : call.builtin().signature().variadic() ? call.list(0) : arguments(call)) {
      LinearForm form = LinearTerm.form(argument);
      if (form == null || !BigInteger.ONE.equals(tracing.unknowns().commonDenominator(form))) {
        return false;
      }
    }
    return true;
  }

  /** A call that cannot fail, so that testing it early is enough. */
  private static Computed total(Tracing tracing, Term.Kind kind, Call call) {
    return Computed.total(tracing, kind, arguments(call), operation(call));
  }

  private static Value extremum(Tracing tracing, Call call) {
    List<Value> given = call.list(0);
    List<Value> candidates =
        given.size() == 1 && given.get(0) instanceof ListValue list ? list.items() : given;
    Value best = null;
    for (Value candidate : candidates) {
      if (!Operators.isReal(candidate)
          || !(given.size() > 1 || given.get(0) instanceof ListValue)) {
        throw new Opaque();
      }
      best =
          best == null
              ? candidate
              : extremum(tracing, call.builtin().name().equals("max"), best, candidate);
    }
    return Objects.requireNonNull(best);
  }

  private static Value extremum(Tracing tracing, boolean larger, Value first, Value second) {
    boolean rational =
        Terms.kind(first) == Term.Kind.RATIONAL && Terms.kind(second) == Term.Kind.RATIONAL;
    return Computed.total(
            tracing,
            rational ? Term.Kind.RATIONAL : Term.Kind.IMMUTABLE,
            List.of(first, second),
            known ->
                (Comparisons.sortOrder(known[0], known[1]) > 0) == larger ? known[0] : known[1])
        .shaped(new Shape.Extremum(larger, first, second));
  }

  private static @Nullable Value valuation(Tracing tracing, Call call) {
    BigInteger prime = Values.integer(call.value(1));
    Shape shape =
        prime != null && call.value(0) instanceof LinearTerm term
            ? Shape.Valuation.of(tracing.unknowns(), term.form(), prime)
            : null;
    return shape == null ? null : total(tracing, Term.Kind.RATIONAL, call).partial().shaped(shape);
  }

  private static @Nullable Value polynomial(Tracing tracing, Value coefficients) {
    if (!(coefficients instanceof ListValue list) || list.size() > PolynomialTerm.MAX_DEGREE) {
      return null;
    }
    LinearPolynomial sum = LinearPolynomial.of(Polynomial.ZERO);
    for (int power = 0; power < list.size(); power++) {
      LinearForm form = LinearTerm.form(list.get(power));
      if (form == null) {
        return null;
      }
      sum =
          sum.add(
              LinearPolynomial.of(form).map(Polynomial.monomial(Rational.ONE, power)::multiply));
    }
    return PolynomialTerm.of(tracing, sum, null);
  }

  static Value computed(Tracing tracing, Call call) {
    String name = call.builtin().name();
    boolean list =
        name.equals("primes")
            || (name.equals("real") && Terms.kind(call.value(0)) == Term.Kind.ANY);
    boolean number = name.equals("len") || (call.builtin().topic().equals("numbers") && !list);
    Term.Kind kind =
        name.startsWith("is_") ? Term.Kind.BOOLEAN : number ? Term.Kind.IMMUTABLE : Term.Kind.ANY;
    return Computed.fallible(tracing, kind, arguments(call), operation(call));
  }

  private static Computed.Operation operation(Call call) {
    Builtin builtin = call.builtin();
    Session session = call.session();
    // The arguments are already bound, and a variadic function takes its list by name.
    List<String> names = builtin.signature().variadic() ? builtin.signature().names() : List.of();
    return known -> builtin.call(session.pureContext(), known, names);
  }
}
