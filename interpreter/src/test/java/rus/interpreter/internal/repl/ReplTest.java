package rus.interpreter.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rus.interpreter.internal.Scripts;
import rus.interpreter.internal.Scripts.Outcome;

/** The REPL without a terminal, as {@code rus -i} runs it on a pipe. */
class ReplTest {
  @TempDir Path folder;

  private Outcome converse(String... lines) {
    return Scripts.run(folder, (String.join("\n", lines) + "\n").getBytes(UTF_8), "-i");
  }

  private Outcome rerun(String name) {
    return Scripts.run(folder, new byte[0], folder.resolve(name).toString());
  }

  @Test
  void underscoreIsTheLastValueShown() {
    assertThat(converse("2 + 3", "a = 1", "print(a)", "_ * 2; _ + 1"))
        .isEqualTo(new Outcome(0, "5\n1\n10\n11\n", ""));
  }

  @Test
  void anErrorCostsNoVariable() {
    Outcome outcome =
        converse("a = 7", "a = 1/0", "a = )", "fn f(n) = f(n + 1)", "a = f(0)", ":nonsense", "a");

    assertThat(outcome.out()).isEqualTo("7\n");
    assertThat(outcome.err())
        .contains("<repl>:1:", "zero", "recursion", "unknown command :nonsense");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void anInputEndsWhereTheParserSays() {
    assertThat(converse("[1,", "", " 2]", "P = x^2", "  - 1", "P", ":time sum([1,", "2])").out())
        .isEqualTo("[1, 2]\nx^2 - 1\n3\n");
    assertThat(converse("(1 +").err()).contains("never closed");
  }

  @Test
  void aPasteMayMixCodeAndCommands() {
    assertThat(Inputs.split("a = 1\nb = {k\n:a}\n:vars\n:time f(\n1)\n?f\nb"))
        .containsExactly("a = 1\nb = {k\n:a}", ":vars", ":time f(\n1)", "?f", "b");
  }

  @Test
  void helpComesInEverySpelling() {
    String help = converse("help(gcd)").out();

    assertThat(help).startsWith("gcd(").contains("rus> ");
    assertThat(converse("?gcd", "gcd?", ":help gcd").out()).isEqualTo(help.repeat(3));
    assertThat(converse("sign = 1", "?sign").out()).startsWith("sign is a rational: 1\nsign(");
    assertThat(converse("?gdc").err()).contains("gdc");
  }

  @Test
  void theHelpListsEveryCommandAndItsExampleRuns() {
    String help = converse(":help").out();

    assertThat(help).contains(":help", ":vars", ":load", ":save", ":time", ":reset", ":quit");
    Outcome tried = converse(help.substring(help.indexOf("Try: ") + "Try: ".length()));
    assertThat(tried.err()).isEmpty();
    assertThat(tried.out()).contains("x^4");
  }

  @Test
  void helpKnowsTheWordsOfADirective() {
    assertThat(converse("help")).isEqualTo(converse(":help"));
    for (String word : new String[] {"search", "with", "limit"}) {
      assertThat(converse("?" + word).out()).contains("{ conditions } with (", "node_limit");
    }
    assertThat(converse("?mod").out()).startsWith("a == b mod m");
  }

  @Test
  void listsAndForgetsVariables() {
    Outcome outcome =
        converse("variable T", "P = T + 1", "many = list(1..500)", ":vars", ":reset", "x", "P");

    assertThat(outcome.out())
        .isEqualTo(
            """
            P     polynomial  T + 1
            T     polynomial  T
            many  list        500 members
            x
            """);
    assertThat(outcome.err()).contains("unknown name P");
  }

  @Test
  void leavesOnRequest() {
    for (String word : new String[] {":quit", ":q", "quit", "exit()"}) {
      assertThat(converse("1", word, "2")).isEqualTo(new Outcome(0, "1\n", ""));
    }
    assertThat(converse("exit = 3", "exit").out()).isEqualTo("3\n");
  }

  @Test
  void saysWhatItLeavesOutOfALargeValue() {
    assertThat(converse("list(1..1000)", "len(_)").out())
        .isEqualTo(
            "[1, 2, 3, 4, 5, ..., 996, 997, 998, 999, 1000]\n(1,000 members; print(_) shows them all)\n1000\n");
    assertThat(converse("10^9999").out()).contains("9,000 more characters").hasSizeLessThan(1100);
  }

  @Test
  void aSavedScriptPrintsWhatTheInputsShowed() throws IOException {
    Files.writeString(folder.resolve("lib.rus"), "fn twice(v) = 2v\n");
    Files.createDirectory(folder.resolve("out"));
    Outcome outcome =
        converse(
            ":load lib.rus",
            "a = 3; oops; a = 4",
            "twice(a)",
            "b = 1 +* 2",
            "(-_)",
            "b = 5; -b",
            "a, b",
            "for k in 1..2 {",
            "  print(k) # a comment",
            "}",
            ":save out/kept.rus");

    assertThat(outcome.out()).isEqualTo("6\n-6\n-5\n[3, 5]\n1\n2\n");
    assertThat(rerun("out/kept.rus")).isEqualTo(new Outcome(0, outcome.out(), ""));
  }

  @Test
  void whatRestsOnAFailedInputIsSavedAsAComment() throws IOException {
    Outcome outcome =
        converse(
            "for k in 1..3 { last = k; assert k < 2 }",
            "double = 2last",
            "double",
            "[k for k in 1..2]",
            "last = 9",
            "last",
            ":save kept.rus");

    assertThat(outcome.err()).contains("saved 3 statements", "2 more");
    assertThat(Files.readString(folder.resolve("kept.rus"))).contains("# double = 2last\n");
    assertThat(rerun("kept.rus")).isEqualTo(new Outcome(0, "[1, 2]\n9\n", ""));
  }

  @Test
  void savingReplacesAnotherFileOnlyWhenTold() throws IOException {
    Path work = Files.writeString(folder.resolve("work.rus"), "precious = 1\n");

    assertThat(converse("a = 1", ":save work.rus").err()).contains("exists");
    assertThat(converse(":load work.rus", ":save! work.rus").err()).contains("cannot replace");
    assertThat(work).hasContent("precious = 1");
    converse("a = 1", ":save! work.rus", "b = 2", ":save work.rus");
    assertThat(work).hasContent("a = 1\nb = 2");
    assertThat(converse(":save no/such.rus", ":save", ":load nothing.rus").err())
        .contains("cannot write", "write :save FILE", "cannot read");
  }

  @Test
  void staysAfterAScriptEvenIfItFails() throws IOException {
    Path script = Files.writeString(folder.resolve("a.rus"), "n = len(args)\noops\n");

    Outcome outcome = Scripts.run(folder, "n + 1\n".getBytes(UTF_8), "-i", script.toString(), "a");

    assertThat(outcome.err()).contains("a.rus:2:1");
    assertThat(outcome.out()).isEqualTo("2\n");
  }
}
