package rus.grammar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static List<Stmt> parse(String text) {
    return Parser.parse(new Source("test", text));
  }

  private static Expr expression(String text) {
    return ((Stmt.Evaluate) parse(text).get(0)).expression();
  }

  @Test
  void aLeadingSignContinuesALineOnlyOutsideConditions() {
    String text = "a = 1\n- 2";
    Expr.Directive directive =
        (Expr.Directive) expression("count P in W {\n P[0] == 1\n -3 <= P[1]\n}");

    assertThat(parse(text)).hasSize(1);
    assertThat(directive.block().body()).hasSize(2);
    assertThat(parse("count P in W { true }\n + count P in V")).hasSize(1);
    assertThat(parse("if a { }\n-b")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u0085", "\u2028", "\u2029"})
  void theLineEndsOfWordProcessorsEndCommentsAndStatements(String end) {
    assertThat(parse(String.join(end, "# note", "a = 1", "b = 2")))
        .extracting(statement -> statement.span().line())
        .containsExactly(2, 3);
  }

  @Test
  void aDirectiveIsAnOperand() {
    Expr.Comparison comparison = (Expr.Comparison) expression("count P in weil(2, 2) == 5");
    Expr.Field field = (Expr.Field) expression("decide P in W\n{ a; b }\nwith (limit = 1).verdict");
    Expr.Directive directive = (Expr.Directive) field.target();

    assertThat(comparison.first().span().text()).isEqualTo("count P in weil(2, 2)");
    assertThat(directive.verb()).isEqualTo(Verb.DECIDE);
    assertThat(directive.block().body()).hasSize(2);
    assertThat(directive.options()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"f(1,", "[1", "fn f() {\n a = 1", "a =", "1 +\n", "if a then b", "count P in W {"})
  void textThatEndsTooSoonIsIncomplete(String text) {
    assertThat(catchThrowableOfType(SyntaxError.class, () -> parse(text)).isIncomplete()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(1]", "1 2 (", "\"abc", "f\"{1", "1 +;"})
  void otherFaultsAreFinal(String text) {
    assertThat(catchThrowableOfType(SyntaxError.class, () -> parse(text)).isIncomplete()).isFalse();
  }

  @Test
  void aLongNumeralKeepsEveryDigit() {
    BigInteger number = BigInteger.valueOf(7).pow(20_000);

    assertThat(((Expr.Numeral) expression(number.toString())).digits()).isEqualTo(number);
  }

  @Test
  void theListOfKeywordsIsTheLexers() {
    assertThat(Parser.keywords()).hasSize(RusLexer.WITH - RusLexer.AND + 1);
    assertThat(Parser.lexemes(String.join(" ", Parser.keywords())))
        .allMatch(lexeme -> lexeme.kind() == Lexeme.Kind.KEYWORD);
  }

  @Test
  void aTreeSurvivesSerialization() throws IOException, ClassNotFoundException {
    List<Stmt> tree =
        parse(
            "fn f(a = 1) { for k, v in {a: [1..2]} { a += -√k } }; count P in W { P == f\"{2x}\" mod 3 or not b } with (c = none)");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(tree);
    }

    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(tree);
  }
}
