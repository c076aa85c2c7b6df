package rus.interpreter.internal.eval;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Operator;
import rus.grammar.internal.Relation;
import rus.grammar.internal.Span;
import rus.interpreter.internal.value.Arithmetic;
import rus.interpreter.internal.value.BoolValue;
import rus.interpreter.internal.value.Comparisons;
import rus.interpreter.internal.value.ExactValue;
import rus.interpreter.internal.value.HostValue;
import rus.interpreter.internal.value.Inexact;
import rus.interpreter.internal.value.IntValue;
import rus.interpreter.internal.value.ListValue;
import rus.interpreter.internal.value.Logic;
import rus.interpreter.internal.value.PolynomialValue;
import rus.interpreter.internal.value.Printer;
import rus.interpreter.internal.value.RangeValue;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.StringValue;
import rus.interpreter.internal.value.Symbolic;
import rus.interpreter.internal.value.Value;
import rus.interpreter.internal.value.Values;

/** Compiles operators. Each node gives its place to whatever error its own operation raises. */
final class Operations {
  private final Expressions expressions;

  Operations(Expressions expressions) {
    this.expressions = expressions;
  }

  static Value apply(Frame frame, Expr.Link<Operator> link, Value left, Value right) {
    try {
      Value result = Arithmetic.apply(link.operator(), left, right);
      if (link.operator() == Operator.REMAINDER && !(left instanceof IntValue)) {
        checkRemainder(frame, link, left, right);
      }
      return result instanceof ListValue ? frame.context.owner().adopt(result) : result;
    } catch (RuntimeException e) {
      throw RusError.at(e, link.span());
    }
  }

  /** Over Z, as in Sage, {@code P % 3} would reduce the coefficients. */
  private static void checkRemainder(
      Frame frame, Expr.Link<Operator> link, Value left, Value right) {
    if (right instanceof ExactValue
        && (left instanceof PolynomialValue
            || (left instanceof Symbolic unknown && unknown.isPolynomial()))) {
      frame
          .context
          .session()
          .warn(
              link.span(),
              "a polynomial % a number is always 0; to compare coefficients, write P == Q mod m");
    }
  }

  Node arithmetic(Expr.Arithmetic chain) {
    List<Expr.Link<Operator>> links = chain.links();
    Operator leading = links.get(0).operator();
    if (links.size() >= LongSum.LEAST_TERMS
        && (leading == Operator.ADD || leading == Operator.SUBTRACT)) {
      return new LongSum(chain, expressions);
    }
    Node first = expressions.compile(chain.first());
    Node[] operands = operands(links);
    if (operands.length == 1) {
      Expr.Link<Operator> link = links.get(0);
      Node second = operands[0];
      return frame -> apply(frame, link, Node.value(first, frame), Node.value(second, frame));
    }
    return frame -> {
      Value value = Node.value(first, frame);
      for (int i = 0; i < operands.length; i++) {
        value = apply(frame, links.get(i), value, Node.value(operands[i], frame));
      }
      return value;
    };
  }

  private Node[] operands(List<? extends Expr.Link<?>> links) {
    Node[] operands = new Node[links.size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = expressions.compile(links.get(i).operand());
    }
    return operands;
  }

  Node unary(Span span, Expr written, UnaryOperator<Value> operation) {
    Node operand = expressions.compile(written);
    return frame -> {
      Value value = Node.value(operand, frame);
      try {
        return operation.apply(value);
      } catch (RuntimeException e) {
        throw RusError.at(e, span);
      }
    };
  }

  Node comparison(Expr.Comparison chain) {
    List<Expr.Link<Relation>> links = chain.links();
    Node first = expressions.compile(chain.first());
    Node[] operands = operands(links);
    Expr written = chain.modulus();
    if (operands.length == 1 && written == null) {
      Expr.Link<Relation> link = links.get(0);
      Node second = operands[0];
      return frame -> {
        Value left = Node.value(first, frame);
        Value right = Node.value(second, frame);
        if (left instanceof StringValue || right instanceof StringValue) {
          checkAgainstText(frame, link, left instanceof StringValue ? right : left);
        }
        return compare(link, left, right, null);
      };
    }
    Node modulus = written == null ? null : expressions.compile(written);
    return frame -> {
      Value left = Node.value(first, frame);
      Value divisor = modulus == null ? null : modulus.evaluate(frame);
      return compareFrom(0, frame, links, operands, left, divisor);
    };
  }

  /** An equation that cannot hold would pass for a proof that there is no solution. */
  private static void checkAgainstText(Frame frame, Expr.Link<Relation> link, Value other) {
    if (link.operator() != Relation.EQUAL && link.operator() != Relation.NOT_EQUAL) {
      return;
    }
    Session session = frame.context.session();
    if (other instanceof Symbolic unknown && unknown.isNumber()) {
      session.warn(link.span(), "a number never equals a string; parse(text) reads a number");
    } else if (other instanceof HostValue host && host.fieldNames().contains("verdict")) {
      session.warn(link.span(), "a result never equals a string; compare its .verdict");
    }
  }

  /** The links of a chain from one on, given the operand to the left of that one. */
  private static Value compareFrom(
      int start,
      Frame frame,
      List<Expr.Link<Relation>> links,
      Node[] operands,
      Value first,
      @Nullable Value modulus) {
    Value left = first;
    for (int i = start; ; i++) {
      Value right = Node.value(operands[i], frame);
      Value holds = compare(links.get(i), left, right, modulus);
      int next = i + 1;
      if (next == operands.length || holds == BoolValue.FALSE) {
        return holds;
      }
      if (holds != BoolValue.TRUE && holds instanceof Symbolic symbolic) {
        return symbolic.logical(
            true, () -> compareFrom(next, frame, links, operands, right, modulus));
      }
      left = right;
    }
  }

  private static Value compare(
      Expr.Link<Relation> link, Value left, Value right, @Nullable Value modulus) {
    try {
      if (modulus == null) {
        return Comparisons.compare(link.operator(), left, right);
      }
      Value congruent = Comparisons.congruent(left, right, modulus);
      return link.operator() == Relation.EQUAL ? congruent : Logic.not(congruent);
    } catch (RuntimeException e) {
      throw RusError.at(e, link.span());
    }
  }

  Node logical(Expr.Logical chain) {
    Node[] operands =
        chain.operands().stream()
            .map(operand -> unary(operand.span(), operand, Logic::checked))
            .toArray(Node[]::new);
    boolean conjunction = chain.conjunction();
    Value decisive = Value.of(!conjunction);
    return frame -> {
      Value value = operands[0].evaluate(frame);
      for (int i = 1; i < operands.length && value != decisive; i++) {
        Node next = operands[i];
        value =
            !(value instanceof BoolValue) && value instanceof Symbolic symbolic
                ? symbolic.logical(conjunction, () -> next.evaluate(frame))
                : next.evaluate(frame);
      }
      return value;
    };
  }

  Node range(Expr.Range range) {
    Node first = expressions.compile(range.first());
    Node last = expressions.compile(range.last());
    return frame ->
        new RangeValue(
            end(Node.value(first, frame), range.first()), end(last.evaluate(frame), range.last()));
  }

  private static BigInteger end(Value value, Expr written) {
    BigInteger integer = Values.integer(value);
    if (integer == null) {
      String hint =
          written.span().text().startsWith(".")
              ? "; a range has two dots: 1..9"
              : Inexact.isNumber(value) ? "; floor, ceil and // give integers" : "";
      throw new RusError(
          written.span(),
          "the ends of a range must be integers, not " + Printer.describe(value) + hint);
    }
    return integer;
  }
}
