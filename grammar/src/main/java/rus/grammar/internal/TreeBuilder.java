package rus.grammar.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/** The actions of the grammar: they make the syntax tree and check what the rules cannot say. */
abstract class TreeBuilder extends org.antlr.v4.runtime.Parser {
  private Source source = new Source("", "");
  private int depth;

  TreeBuilder(TokenStream input) {
    super(input);
  }

  final void setSource(Source source) {
    this.source = source;
  }

  static SyntaxError tooDeep(Span span) {
    return new SyntaxError(
        span, "this is nested too deeply: the limit is " + Parser.MAX_NESTING + " levels");
  }

  static @Nullable Verb verb(String word) {
    for (Verb verb : Verb.values()) {
      if (verb.word().equals(word)) {
        return verb;
      }
    }
    return null;
  }

  /** Counts a level of the tree, so that nothing that walks it can run out of stack. */
  final void descend() {
    // The outermost expression of a statement is not nested in anything.
    if (++depth > Parser.MAX_NESTING + 1) {
      throw tooDeep(span(getCurrentToken()));
    }
  }

  final void ascend() {
    depth--;
  }

  final int depth() {
    return depth;
  }

  final void ascendTo(int outer) {
    depth = outer;
  }

  private Span span(Token token) {
    return Words.span(source, token);
  }

  /** From the given token to the last one read. */
  final Span from(Token first) {
    return new Span(source, first.getStartIndex(), _input.LT(-1).getStopIndex() + 1);
  }

  final Span from(Expr first) {
    return first.span().to(span(_input.LT(-1)));
  }

  final Expr.Name name(Token token) {
    Span span = span(token);
    String name = Literals.plain(span.text());
    return new Expr.Name(span, name.equals("π") ? "pi" : name);
  }

  final Expr number(Token token) {
    return Literals.number(span(token));
  }

  final Expr string(Token token) {
    Span inside = new Span(source, token.getStartIndex() + 1, token.getStopIndex());
    return new Expr.Text(span(token), Literals.unescape(inside, false));
  }

  final Expr templateText(Token token) {
    return new Expr.Text(span(token), Literals.unescape(span(token), true));
  }

  final Expr label(Token token) {
    return new Expr.Text(span(token), Literals.plain(span(token).text()));
  }

  final Expr oneOrList(List<Expr> items) {
    for (int i = 1; i < items.size(); i++) {
      Span group = items.get(i).span();
      if (items.get(i) instanceof Expr.Numeral
          && group.text().matches("0[0-9]{2}")
          && Character.isDigit(source.text().charAt(group.start() - 2))) {
        throw new SyntaxError(
            group, "a comma does not group digits: write 1_000 or 1000, not 1,000");
      }
    }
    return items.size() == 1 ? items.get(0) : new Expr.ListOf(from(items.get(0)), items);
  }

  /** As in Sage, Magma and GP, {@code [a..b]} lists the range; it is not a list of one range. */
  final Expr listOf(Token open, List<Expr> items) {
    if (items.size() == 1 && items.get(0) instanceof Expr.Range range) {
      Expr member = new Expr.Name(range.span(), "_");
      return new Expr.Comprehension(from(open), member, List.of(new Expr.Clause(member, range)));
    }
    return new Expr.ListOf(from(open), items);
  }

  final Expr signed(Token sign, Expr operand) {
    return sign.getType() == RusLexer.MINUS
        ? new Expr.Negate(from(sign), operand)
        : new Expr.Group(from(sign), operand);
  }

  final Expr logical(boolean conjunction, Expr first, List<Expr> rest) {
    if (rest.isEmpty()) {
      return first;
    }
    List<Expr> operands = new ArrayList<>(rest);
    operands.add(0, first);
    return new Expr.Logical(from(first), conjunction, operands);
  }

  final Expr.Link<Operator> operation(Token token, Expr operand) {
    Span span = span(token);
    Operator operator =
        switch (token.getType()) {
          case RusLexer.PLUS -> Operator.ADD;
          case RusLexer.MINUS -> Operator.SUBTRACT;
          case RusLexer.DIVIDE -> Operator.DIVIDE;
          case RusLexer.FLOOR_DIVIDE -> Operator.FLOOR_DIVIDE;
          case RusLexer.REMAINDER -> Operator.REMAINDER;
          case RusLexer.POWER -> Operator.POWER;
          case RusLexer.UPDATE -> updateOperator(span.text());
          default -> Operator.MULTIPLY;
        };
    return new Expr.Link<>(operator, span, operand);
  }

  private static Operator updateOperator(String text) {
    return switch (text) {
      case "+=" -> Operator.ADD;
      case "*=", "×=", "·=", "∗=", "∙=", "⋅=" -> Operator.MULTIPLY;
      case "/=" -> Operator.DIVIDE;
      case "//=" -> Operator.FLOOR_DIVIDE;
      case "%=" -> Operator.REMAINDER;
      case "^=", "**=" -> Operator.POWER;
      default -> Operator.SUBTRACT;
    };
  }

  final Expr arithmetic(Expr first, List<Expr.Link<Operator>> links) {
    return links.isEmpty() ? first : new Expr.Arithmetic(from(first), first, List.copyOf(links));
  }

  final Expr.Link<Relation> relation(Token token, Expr operand) {
    Relation relation =
        switch (token.getType()) {
          case RusLexer.EQUAL -> Relation.EQUAL;
          case RusLexer.NOT_EQUAL -> Relation.NOT_EQUAL;
          case RusLexer.LESS -> Relation.LESS;
          case RusLexer.LESS_EQUAL -> Relation.LESS_EQUAL;
          case RusLexer.GREATER -> Relation.GREATER;
          case RusLexer.GREATER_EQUAL -> Relation.GREATER_EQUAL;
          case RusLexer.IN -> Relation.IN;
          default -> Relation.NOT_IN;
        };
    return new Expr.Link<>(relation, span(token), operand);
  }

  final Expr compare(Expr first, List<Expr.Link<Relation>> links) {
    return links.isEmpty() ? first : new Expr.Comparison(from(first), first, links, null);
  }

  final Expr congruence(Expr first, List<Expr.Link<Relation>> links, Token mod, Expr modulus) {
    boolean equations = !links.isEmpty();
    for (Expr.Link<Relation> link : links) {
      equations &= link.operator() == Relation.EQUAL || link.operator() == Relation.NOT_EQUAL;
    }
    if (!equations) {
      throw new SyntaxError(
          span(mod),
          "mod belongs to a congruence, which needs two equals signs: a == b mod m; for a remainder write a % m");
    }
    return new Expr.Comparison(from(first), first, links, modulus);
  }

  final Expr call(Expr callee, Token open, List<Expr.Argument> arguments) {
    if (callee instanceof Expr.Group group && !(group.inner() instanceof Expr.Function)) {
      String left = group.inner().span().excerpt();
      String right =
          new Span(source, open.getStartIndex() + 1, _input.LT(-1).getStartIndex()).excerpt();
      throw new SyntaxError(
          span(open),
          "this could be a product or a call: write (%s)*(%s) to multiply, or evaluate(%s, %s) to evaluate"
              .formatted(left, right, left, right));
    }
    checkArguments(arguments);
    return new Expr.Call(from(callee), callee, arguments);
  }

  private static void checkArguments(List<Expr.Argument> arguments) {
    Set<String> seen = new HashSet<>();
    for (Expr.Argument argument : arguments) {
      Expr.Name name = argument.name();
      if (name == null && !seen.isEmpty()) {
        throw new SyntaxError(
            argument.value().span(), "an argument without a name cannot follow a named one");
      }
      if (name != null && !seen.add(name.name())) {
        throw new SyntaxError(name.span(), name.name() + " is given twice");
      }
    }
  }

  final List<Stmt> returning(Expr value) {
    return List.of(new Stmt.Return(value.span(), value));
  }

  final Expr lambda(Token first, List<Expr.Parameter> parameters, List<Stmt> body) {
    return function(first, null, parameters, body);
  }

  final Stmt definition(
      Token first, Token token, List<Expr.Parameter> parameters, List<Stmt> body) {
    Expr.Name name = name(token);
    return new Stmt.Assign(from(first), name, function(first, name.name(), parameters, body));
  }

  private Expr function(
      Token first, @Nullable String name, List<Expr.Parameter> parameters, List<Stmt> body) {
    Set<String> seen = new HashSet<>();
    for (Expr.Parameter parameter : parameters) {
      if (!seen.add(parameter.name().name())) {
        throw new SyntaxError(
            parameter.name().span(), "two parameters are called " + parameter.name().name());
      }
    }
    return new Expr.Function(from(first), name, parameters, body, false);
  }

  final Expr directive(
      Token word, Token variable, Expr family, List<Stmt> body, List<Expr.Argument> options) {
    for (Expr.Argument option : options) {
      if (option.name() == null) {
        throw new SyntaxError(
            option.value().span(), "an option needs a name, as in with (limit = 10)");
      }
    }
    checkArguments(options);
    Verb verb = Objects.requireNonNull(verb(span(word).text()));
    List<Expr.Parameter> parameters = List.of(new Expr.Parameter(name(variable), null));
    Expr.Function block = new Expr.Function(from(word), verb.word(), parameters, body, true);
    return new Expr.Directive(from(word), verb, family, block, options);
  }

  final Stmt assignment(Expr target, Token operator, Expr value) {
    if (operator.getType() == RusLexer.ASSIGN) {
      checkTarget(target);
      return new Stmt.Assign(from(target), target, value);
    }
    if (target instanceof Expr.ListOf) {
      throw new SyntaxError(
          target.span(), span(operator).text() + " changes one variable at a time");
    }
    checkTarget(target);
    return new Stmt.Update(from(target), target, operation(operator, value));
  }

  private static void checkTarget(Expr target) {
    if (target instanceof Expr.ListOf list) {
      list.items().forEach(TreeBuilder::checkTarget);
    } else if (!(target instanceof Expr.Name
        || target instanceof Expr.Index
        || target instanceof Expr.Field)) {
      String text = target.span().excerpt();
      String define =
          target instanceof Expr.Call ? ", and to define a function, fn " + text + " = ..." : "";
      throw new SyntaxError(
          target.span(), "cannot assign to " + text + "; to compare, write ==" + define);
    }
  }
}
