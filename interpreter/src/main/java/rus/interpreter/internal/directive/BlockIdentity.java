package rus.interpreter.internal.directive;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Stmt;
import rus.search.internal.checkpoint.Fingerprint;

/**
 * The identity of a block in a checkpoint: a digest of its syntax and of all that it captures.
 * Layout, comments and the spelling of operators play no part. The words that are digested belong
 * to the checkpoint format, and must never change.
 */
final class BlockIdentity {
  private final MessageDigest digest;

  private BlockIdentity() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java has SHA-256", impossible);
    }
  }

  /**
   * The identity of a packed block.
   *
   * @param variable the name with which polynomials print, which the block can see through str
   */
  static String of(Packed block, String variable) {
    BlockIdentity identity = new BlockIdentity();
    identity.words(variable).value(block);
    return "rus block " + HexFormat.of().formatHex(identity.digest.digest());
  }

  private BlockIdentity words(String... words) {
    for (String word : words) {
      digest.update((word.length() + ":" + word).getBytes(StandardCharsets.UTF_8));
    }
    return this;
  }

  private <T> BlockIdentity each(List<T> items, Consumer<T> action) {
    words(Integer.toString(items.size()));
    items.forEach(action);
    return this;
  }

  private void value(Packed value) {
    if (value instanceof Packed.Exact exact) {
      words("number", Fingerprint.text(exact.number()));
    } else if (value instanceof Packed.Poly poly) {
      polynomial(poly.polynomial());
    } else if (value instanceof Packed.Inexact inexact) {
      words(
          "inexact", "" + inexact.digits(), decimal(inexact.real()), decimal(inexact.imaginary()));
    } else if (value instanceof Packed.Truth truth) {
      words(Boolean.toString(truth.value()));
    } else if (value instanceof Packed.None) {
      words("none");
    } else if (value instanceof Packed.Text text) {
      words("string", text.text());
    } else if (value instanceof Packed.Range range) {
      words("range", range.first().toString(), range.last().toString());
    } else if (value instanceof Packed.ListOf list) {
      words("list").each(list.items(), this::value);
    } else if (value instanceof Packed.MapOf map) {
      words("map").each(map.keys(), this::value).each(map.values(), this::value);
    } else if (value instanceof Packed.Function function) {
      code(function.syntax()).each(List.copyOf(function.variables().keySet()), this::words);
      function.variables().values().forEach(this::value);
    } else if (value instanceof Packed.Library builtin) {
      words("builtin", builtin.name());
    } else if (value instanceof Packed.Family family) {
      words("family", HexFormat.of().formatHex(Fingerprint.of(family.problem())));
    } else if (value instanceof Packed.Found found) {
      words("result", found.result().count().toString(), "" + found.result().complete())
          .each(found.result().solutions(), this::polynomial);
    } else {
      words("again", Integer.toString(((Packed.Again) value).place()));
    }
  }

  private void polynomial(Polynomial polynomial) {
    words("polynomial", Fingerprint.text(polynomial));
  }

  private static String decimal(@Nullable BigDecimal number) {
    BigDecimal plain = number == null ? null : number.stripTrailingZeros();
    return plain == null ? "" : plain.unscaledValue() + "e" + -plain.scale();
  }

  private BlockIdentity code(@Nullable Expr node) {
    if (node == null) {
      return words("absent");
    } else if (node instanceof Expr.Numeral numeral) {
      return words("numeral", decimal(new BigDecimal(numeral.digits(), -numeral.exponent())));
    } else if (node instanceof Expr.Text text) {
      return words("string", text.value());
    } else if (node instanceof Expr.Truth truth) {
      return words(Boolean.toString(truth.value()));
    } else if (node instanceof Expr.None) {
      return words("none");
    } else if (node instanceof Expr.Name name) {
      return words("name", name.name());
    } else if (node instanceof Expr.Template template) {
      return words("template").each(template.parts(), this::code);
    } else if (node instanceof Expr.Group group) {
      return code(group.inner());
    } else if (node instanceof Expr.ListOf list) {
      return words("list").each(list.items(), this::code);
    } else if (node instanceof Expr.MapOf map) {
      return words("map").each(map.entries(), entry -> code(entry.key()).code(entry.value()));
    } else if (node instanceof Expr.Comprehension loop) {
      return words("comprehension")
          .code(loop.element())
          .each(loop.clauses(), clause -> code(clause.target()).code(clause.expression()));
    } else if (node instanceof Expr.Function function) {
      return words(function.conditions() ? "block" : "function")
          .each(function.parameters(), given -> code(given.name()).code(given.fallback()))
          .steps(function.body());
    } else if (node instanceof Expr.Directive directive) {
      return words(directive.verb().word())
          .code(directive.family())
          .code(directive.block())
          .arguments(directive.options());
    }
    return operation(node);
  }

  private BlockIdentity operation(Expr node) {
    if (node instanceof Expr.Negate negate) {
      return words("negate").code(negate.operand());
    } else if (node instanceof Expr.Root root) {
      return words("root").code(root.operand());
    } else if (node instanceof Expr.Not not) {
      return words("not").code(not.operand());
    } else if (node instanceof Expr.Arithmetic chain) {
      return words("arithmetic")
          .code(chain.first())
          .each(chain.links(), link -> words(link.operator().symbol()).code(link.operand()));
    } else if (node instanceof Expr.Comparison chain) {
      return words("comparison")
          .code(chain.first())
          .each(chain.links(), link -> words(link.operator().symbol()).code(link.operand()))
          .code(chain.modulus());
    } else if (node instanceof Expr.Logical logical) {
      return words(logical.conjunction() ? "and" : "or").each(logical.operands(), this::code);
    } else if (node instanceof Expr.Range range) {
      return words("range").code(range.first()).code(range.last());
    } else if (node instanceof Expr.Conditional choice) {
      return words("conditional").code(choice.test()).code(choice.yes()).code(choice.no());
    } else if (node instanceof Expr.Call call) {
      return words("call").code(call.callee()).arguments(call.arguments());
    } else if (node instanceof Expr.Index index) {
      return words("index").code(index.target()).code(index.index());
    }
    Expr.Field field = (Expr.Field) node;
    return words("field").code(field.target()).code(field.field());
  }

  private BlockIdentity arguments(List<Expr.Argument> arguments) {
    return each(arguments, argument -> code(argument.name()).code(argument.value()));
  }

  private BlockIdentity steps(List<Stmt> statements) {
    return each(statements, this::step);
  }

  private void step(Stmt node) {
    if (node instanceof Stmt.Evaluate evaluate) {
      words("evaluate").code(evaluate.expression());
    } else if (node instanceof Stmt.Assign assign) {
      words("assign").code(assign.target()).code(assign.value());
    } else if (node instanceof Stmt.Update update) {
      words("update", update.change().operator().symbol())
          .code(update.target())
          .code(update.change().operand());
    } else if (node instanceof Stmt.If branch) {
      words("if").code(branch.test()).steps(branch.yes()).steps(branch.no());
    } else if (node instanceof Stmt.For loop) {
      words("for").code(loop.target()).code(loop.source()).steps(loop.body());
    } else if (node instanceof Stmt.While loop) {
      words("while").code(loop.test()).steps(loop.body());
    } else if (node instanceof Stmt.Break) {
      words("break");
    } else if (node instanceof Stmt.Continue) {
      words("continue");
    } else if (node instanceof Stmt.Return exit) {
      words("return").code(exit.value());
    } else if (node instanceof Stmt.Assert check) {
      words("assert").code(check.test()).code(check.reason());
    } else if (node instanceof Stmt.Import load) {
      words("import").code(load.path());
    } else {
      words("variable").code(((Stmt.Variable) node).name());
    }
  }
}
