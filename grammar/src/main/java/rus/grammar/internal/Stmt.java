package rus.grammar.internal;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. A target is a name, an index, a field or a list of targets. */
public sealed interface Stmt extends Serializable {
  Span span();

  record Evaluate(Expr expression) implements Stmt {
    @Override
    public Span span() {
      return expression.span();
    }
  }

  /** An assignment; {@code fn f(...)} is one too. */
  record Assign(Span span, Expr target, Expr value) implements Stmt {}

  /** {@code +=} and its kin. */
  record Update(Span span, Expr target, Expr.Link<Operator> change) implements Stmt {}

  record If(Span span, Expr test, List<Stmt> yes, List<Stmt> no) implements Stmt {}

  record For(Span span, Expr target, Expr source, List<Stmt> body) implements Stmt {}

  record While(Span span, Expr test, List<Stmt> body) implements Stmt {}

  record Break(Span span) implements Stmt {}

  record Continue(Span span) implements Stmt {}

  record Return(Span span, @Nullable Expr value) implements Stmt {}

  record Assert(Span span, Expr test, @Nullable Expr reason) implements Stmt {}

  record Import(Span span, Expr path) implements Stmt {}

  record Variable(Span span, Expr.Name name) implements Stmt {}
}
