package rus.grammar.internal;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Chains of operators are flat lists, so a long sum is not a deep tree. */
public sealed interface Expr extends Serializable {
  Span span();

  /** Whether this is a name or a list of patterns, so that assigning to it only binds names. */
  default boolean isPattern() {
    return this instanceof ListOf list
        ? list.items().stream().allMatch(Expr::isPattern)
        : this instanceof Name;
  }

  /** Whether this is a numeral or an operation of arithmetic, outside any parentheses. */
  default boolean isArithmetic() {
    return this instanceof Arithmetic || this instanceof Negate || this instanceof Numeral;
  }

  /** The number {@code digits * 10^exponent}. */
  record Numeral(Span span, BigInteger digits, int exponent) implements Expr {}

  record Text(Span span, String value) implements Expr {}

  record Truth(Span span, boolean value) implements Expr {}

  record None(Span span) implements Expr {}

  record Name(Span span, String name) implements Expr {}

  /** An f-string: its literal pieces and its holes, in order. */
  record Template(Span span, List<Expr> parts) implements Expr {}

  /** An expression in parentheses. */
  record Group(Span span, Expr inner) implements Expr {}

  record ListOf(Span span, List<Expr> items) implements Expr {}

  record MapOf(Span span, List<Entry> entries) implements Expr {}

  record Comprehension(Span span, Expr element, List<Clause> clauses) implements Expr {}

  record Negate(Span span, Expr operand) implements Expr {}

  record Root(Span span, Expr operand) implements Expr {}

  record Not(Span span, Expr operand) implements Expr {}

  /** Operators applied from left to right. */
  record Arithmetic(Span span, Expr first, List<Link<Operator>> links) implements Expr {}

  /** A chain of comparisons; with a modulus, each link is a congruence or its negation. */
  record Comparison(Span span, Expr first, List<Link<Relation>> links, @Nullable Expr modulus)
      implements Expr {}

  /** Operands joined by {@code and} if {@code conjunction}, and otherwise by {@code or}. */
  record Logical(Span span, boolean conjunction, List<Expr> operands) implements Expr {}

  record Range(Span span, Expr first, Expr last) implements Expr {}

  record Conditional(Span span, Expr test, Expr yes, Expr no) implements Expr {}

  record Call(Span span, Expr callee, List<Argument> arguments) implements Expr {}

  record Index(Span span, Expr target, Expr index) implements Expr {}

  record Field(Span span, Expr target, Name field) implements Expr {}

  /**
   * A function; a lambda has no name. If {@code conditions}, this is a directive's block: its one
   * parameter is the directive's variable, and its expression statements are conditions.
   */
  record Function(
      Span span,
      @Nullable String name,
      List<Parameter> parameters,
      List<Stmt> body,
      boolean conditions)
      implements Expr {}

  /** A directive. A missing block is an empty one, and every option has a name. */
  record Directive(Span span, Verb verb, Expr family, Function block, List<Argument> options)
      implements Expr {}

  /** An operator, its place, and the operand to its right. */
  record Link<T extends Enum<T>>(T operator, Span span, Expr operand) implements Serializable {}

  record Entry(Expr key, Expr value) implements Serializable {}

  /** {@code for target in expression}, or {@code if expression} when there is no target. */
  record Clause(@Nullable Expr target, Expr expression) implements Serializable {}

  record Argument(@Nullable Name name, Expr value) implements Serializable {}

  record Parameter(Name name, @Nullable Expr fallback) implements Serializable {}
}
