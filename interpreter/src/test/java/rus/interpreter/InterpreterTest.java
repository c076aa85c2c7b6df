package rus.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Executable;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import rus.algebra.Polynomial;
import rus.algebra.Rational;

@Timeout(120)
class InterpreterTest {
  private final Interpreter rus = new Interpreter();

  @Test
  void valuesGoInAndComeOutExactly() {
    rus.set("n", RusValue.of(BigInteger.TWO.pow(100)));
    rus.set("m", RusValue.of(Map.of(RusValue.of("P"), RusValue.of(Polynomial.of(1, 2)))));

    List<RusValue> values =
        rus.evaluate("half = 1/2; [n + 1, m.P^2, real(1/4, 3), {a: true}]").asList();

    assertThat(values.get(0).asInteger()).isEqualTo(BigInteger.TWO.pow(100).add(BigInteger.ONE));
    assertThat(values.get(1).asPolynomial()).isEqualTo(Polynomial.of(1, 4, 4));
    assertThat(values.get(2).asDecimal()).isEqualByComparingTo("0.25");
    assertThat(values.get(3).asMap()).isEqualTo(Map.of(RusValue.of("a"), RusValue.of(true)));
    assertThat(rus.get("half")).contains(RusValue.of(Rational.of(1, 2)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rus.evaluate("half").asInteger())
        .withMessage("expected an integer, but got the number 1/2");
    assertThat(rus.evaluate("1..2"))
        .isEqualTo(rus.evaluate("[x^0, 2]"))
        .hasSameHashCodeAs(rus.evaluate("[x^0, 2]"));
  }

  @Test
  void interpretersShareNothing() {
    rus.evaluate("variable T; a = 1");
    Interpreter other = new Interpreter();

    assertThat(other.get("a")).isEmpty();
    assertThat(other.evaluate("str(x)").asString()).isEqualTo("x");
  }

  @Test
  void aFaultHasItsPlaceAndKeepsTheVariables() {
    RusException fault =
        catchThrowableOfType(RusException.class, () -> rus.evaluate("a = 1\nb = oops"));

    assertThat(fault).hasMessageStartingWith("unknown name oops");
    assertThat(fault.source() + ":" + fault.line() + ":" + fault.column()).isEqualTo("<input>:2:5");
    assertThat(fault.report()).contains("b = oops", "^");
    assertThat(rus.get("a")).contains(RusValue.of(1));
  }

  @Test
  void outputAndWarningsGoWhereTheyAreSent() {
    StringWriter output = new StringWriter();
    StringWriter warnings = new StringWriter();
    rus.setOutput(output);
    rus.setErrorOutput(warnings);

    RusValue result = rus.evaluate("print(1); search P in weil(8, 2) with (node_limit = 5)");

    assertThat(output).hasToString("1\n");
    assertThat(warnings.toString()).contains("node_limit");
    assertThat(result.field("complete").asBoolean()).isFalse();
  }

  @Test
  void aHostFunctionBindsAndFailsLikeABuiltIn() {
    IllegalStateException failure = new IllegalStateException("no database");
    rus.define("pair(a, b = \"two\")", "Both.", RusValue::of);
    rus.define(
        "fail()",
        "Fails.",
        arguments -> {
          throw failure;
        });

    assertThat(rus.evaluate("[pair(1), pair(b = 3, a = 4)]")).hasToString("[[1, \"two\"], [4, 3]]");
    assertThatThrownBy(() -> rus.evaluate("pair()")).hasMessageContaining("missing the argument a");
    assertThatThrownBy(() -> rus.evaluate("fail()"))
        .hasMessage("fail: no database")
        .hasCause(failure);
    for (String signature : List.of("f", "f(a, a)", "if(a)", "f(a = x)", "f(a, b...)")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> rus.define(signature, "", RusValue::of));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> rus.set("a b", RusValue.NONE));
  }

  @Test
  void aHostFunctionInABlockSeesOnlyRealPolynomials() {
    rus.define(
        "odd(values...)",
        "Whether the first value is a polynomial with an odd middle coefficient.",
        arguments -> {
          try {
            return RusValue.of(
                arguments.get(0).asList().get(0).asPolynomial().longCoefficient(2) % 2 != 0);
          } catch (RuntimeException notAPolynomial) {
            return RusValue.of(false);
          }
        });

    assertThat(rus.evaluate("search P in weil(4, 2) { odd(P) }").asList())
        .isNotEmpty()
        .isEqualTo(rus.evaluate("[P for P in weil(4, 2) if P[2] % 2 == 1]").asList());
  }

  @Test
  void anotherThreadCancelsASearchAndGetsItsPart() {
    CompletableFuture<Void> started = new CompletableFuture<>();
    CompletableFuture<Void> cancelled = started.thenRunAsync(rus::cancel);
    rus.define(
        "seen(P)",
        "Notes that the search has reached a member.",
        arguments -> {
          started.complete(null);
          return RusValue.of(false);
        });

    CancelledException stop =
        catchThrowableOfType(
            CancelledException.class, () -> rus.evaluate("search P in weil(30, 2) { seen(P) }"));
    cancelled.join();

    assertThat(stop.partial().orElseThrow().field("complete").asBoolean()).isFalse();
    assertThat(rus.evaluate("1 + 1")).isEqualTo(RusValue.of(2));
  }

  @Test
  void withoutFileAccessOnlyTheHostReadsFiles(@TempDir Path folder) throws IOException {
    Path script = Files.writeString(folder.resolve("a.rus"), "6 * 7");
    rus.set("old", RusValue.of(script.toString()));
    rus.set("new", RusValue.of(folder.resolve("new.txt").toString()));
    rus.setFileAccess(false);

    assertThat(rus.evaluate(script)).isEqualTo(RusValue.of(42));
    for (String code :
        List.of(
            "import " + RusValue.of(script.toString()),
            "read(old)",
            "read_table(old)",
            "write(new, [x])",
            "plot(x + 1, file = new + \".svg\")",
            "search P in weil(2, 2) with (into = new)",
            "count P in weil(2, 2) with (checkpoint = new)")) {
      assertThatThrownBy(() -> rus.evaluate(code)).as(code).hasMessageContaining("file access");
    }
    assertThat(folder.toFile().list()).containsExactly("a.rus");
  }

  @Test
  void thePublicApiNamesNoInternalType() {
    Stream<Executable> members =
        Stream.of(
                Interpreter.class,
                RusValue.class,
                HostFunction.class,
                RusException.class,
                CancelledException.class,
                RusScriptEngineFactory.class)
            .flatMap(
                type ->
                    Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors())));

    assertThat(members.map(Executable::toGenericString))
        .noneMatch(text -> text.contains(".internal."));
  }
}
