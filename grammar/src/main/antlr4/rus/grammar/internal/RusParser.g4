// The syntax of rus. It is LL(1) over the tokens of Layout.java, so parsing takes linear time and no
// prediction tables are built at start-up. Rules return the syntax tree (see TreeBuilder.java) directly:
// a parse tree would cost a dozen objects for each number in a long list.
parser grammar RusParser;

options { tokenVocab = RusLexer; superClass = TreeBuilder; }

program returns [List<Stmt> value]
  : statements EOF { $value = $statements.value; }
  ;

statements returns [List<Stmt> value = new ArrayList<>()]
  : (s=statement { $value.add($s.value); } (SEPARATOR s=statement { $value.add($s.value); })*)?
  ;

block returns [List<Stmt> value]
  : SEPARATOR? OPEN_BRACE { descend(); } statements CLOSE_BRACE { ascend(); $value = $statements.value; }
  ;

statement returns [Stmt value]
  : ifStatement { $value = $ifStatement.value; }
  | FOR targets IN e=expression block { $value = new Stmt.For(from($start), $targets.value, $e.value, $block.value); }
  | WHILE e=expression block { $value = new Stmt.While(from($start), $e.value, $block.value); }
  | FN NAME OPEN parameters CLOSE body { $value = definition($start, $NAME, $parameters.value, $body.value); }
  | RETURN r=expressions? { $value = new Stmt.Return(from($start), $r.ctx == null ? null : $r.value); }
  | BREAK { $value = new Stmt.Break(from($start)); }
  | CONTINUE { $value = new Stmt.Continue(from($start)); }
  | ASSERT e=expression (COMMA why=expression)?
    { $value = new Stmt.Assert(from($start), $e.value, $why.ctx == null ? null : $why.value); }
  | IMPORT e=expression { $value = new Stmt.Import(from($start), $e.value); }
  | VARIABLE NAME { $value = new Stmt.Variable(from($start), name($NAME)); }
  | left=expressions
    ( op=(ASSIGN | UPDATE) right=expressions { $value = assignment($left.value, $op, $right.value); }
    | { $value = new Stmt.Evaluate($left.value); }
    )
  ;

ifStatement returns [Stmt value]
  : IF test=expression yes=block
    ( ELSE
      ( { descend(); } next=ifStatement
        { ascend(); $value = new Stmt.If(from($start), $test.value, $yes.value, List.of($next.value)); }
      | no=block { $value = new Stmt.If(from($start), $test.value, $yes.value, $no.value); }
      )
    | { $value = new Stmt.If(from($start), $test.value, $yes.value, List.of()); }
    )
  ;

body returns [List<Stmt> value]
  : block { $value = $block.value; }
  | ASSIGN expression { $value = returning($expression.value); }
  ;

parameters returns [List<Expr.Parameter> value = new ArrayList<>()]
  : (p=parameter { $value.add($p.value); } (COMMA p=parameter { $value.add($p.value); })*)?
  ;

parameter returns [Expr.Parameter value]
  : NAME { $value = new Expr.Parameter(name($NAME), null); }
  | LABEL ASSIGN expression { $value = new Expr.Parameter(name($LABEL), $expression.value); }
  ;

targets returns [Expr value] locals [List<Expr> items = new ArrayList<>()]
  : t=target { $items.add($t.value); } (COMMA t=target { $items.add($t.value); })* { $value = oneOrList($items); }
  ;

target returns [Expr value]
  : NAME { $value = name($NAME); }
  | (OPEN | OPEN_SQUARE) { descend(); } targets (CLOSE | CLOSE_SQUARE) { ascend(); $value = $targets.value; }
  ;

// "a, b" is the list [a, b] on either side of = and after return.
expressions returns [Expr value] locals [List<Expr> items = new ArrayList<>()]
  : e=expression { $items.add($e.value); } (COMMA e=expression { $items.add($e.value); })*
    { $value = oneOrList($items); }
  ;

expression returns [Expr value]
@init { descend(); }
@after { ascend(); }
  : disjunction { $value = $disjunction.value; }
  | CHOOSE test=expression THEN yes=expression ELSE no=expression
    { $value = new Expr.Conditional(from($start), $test.value, $yes.value, $no.value); }
  | LAMBDA_NAME ARROW e=expression
    { $value = lambda($start, List.of(new Expr.Parameter(name($LAMBDA_NAME), null)), returning($e.value)); }
  | LAMBDA_OPEN parameters CLOSE ARROW e=expression { $value = lambda($start, $parameters.value, returning($e.value)); }
  | ANONYMOUS OPEN parameters CLOSE block { $value = lambda($start, $parameters.value, $block.value); }
  ;

disjunction returns [Expr value] locals [List<Expr> rest = new ArrayList<>()]
  : first=conjunction (OR e=conjunction { $rest.add($e.value); })* { $value = logical(false, $first.value, $rest); }
  ;

conjunction returns [Expr value] locals [List<Expr> rest = new ArrayList<>()]
  : first=negation (AND e=negation { $rest.add($e.value); })* { $value = logical(true, $first.value, $rest); }
  ;

negation returns [Expr value]
  : NOT { descend(); } e=negation { ascend(); $value = new Expr.Not(from($start), $e.value); }
  | comparison { $value = $comparison.value; }
  ;

comparison returns [Expr value] locals [List<Expr.Link<Relation>> links = new ArrayList<>()]
  : first=range
    ( op=(EQUAL | NOT_EQUAL | LESS | LESS_EQUAL | GREATER | GREATER_EQUAL | IN | NOT_IN) e=range
      { $links.add(relation($op, $e.value)); }
    )*
    ( MOD modulus=sum { $value = congruence($first.value, $links, $MOD, $modulus.value); }
    | { $value = compare($first.value, $links); }
    )
  ;

range returns [Expr value]
  : first=sum { $value = $first.value; }
    (RANGE last=sum { $value = new Expr.Range(from($start), $first.value, $last.value); })?
  ;

sum returns [Expr value] locals [List<Expr.Link<Operator>> links = new ArrayList<>()]
  : first=product (op=(PLUS | MINUS) e=product { $links.add(operation($op, $e.value)); })*
    { $value = arithmetic($first.value, $links); }
  ;

product returns [Expr value] locals [List<Expr.Link<Operator>> links = new ArrayList<>()]
  : first=unary
    (op=(TIMES | JUXTAPOSE | DIVIDE | FLOOR_DIVIDE | REMAINDER) e=unary { $links.add(operation($op, $e.value)); })*
    { $value = arithmetic($first.value, $links); }
  ;

unary returns [Expr value]
  : op=(MINUS | PLUS) { descend(); } e=unary { ascend(); $value = signed($op, $e.value); }
  | operand { $value = $operand.value; }
    (op=POWER { descend(); } e=unary { ascend(); $value = arithmetic($value, List.of(operation($op, $e.value))); })?
  ;

operand returns [Expr value]
  : postfix { $value = $postfix.value; }
  | directive { $value = $directive.value; }
  | ROOT op=MINUS? postfix
    { $value = new Expr.Root(from($start), $op == null ? $postfix.value : signed($op, $postfix.value)); }
  ;

directive returns [Expr value]
  : VERB NAME IN family=postfix
    ( CONDITIONS_OPEN statements CLOSE_BRACE settings?
      { $value = directive($VERB, $NAME, $family.value, $statements.value,
                           $settings.ctx == null ? List.of() : $settings.value); }
      suffixes[$value] { $value = $suffixes.value; }
    | settings { $value = directive($VERB, $NAME, $family.value, List.of(), $settings.value); }
      suffixes[$value] { $value = $suffixes.value; }
    | { $value = directive($VERB, $NAME, $family.value, List.of(), List.of()); }
    )
  ;

settings returns [List<Expr.Argument> value]
  : WITH OPEN arguments CLOSE { $value = $arguments.value; }
  ;

postfix returns [Expr value]
  : primary suffixes[$primary.value] { $value = $suffixes.value; }
  ;

suffixes[Expr head] returns [Expr value] locals [int outer]
@init { $value = $head; $outer = depth(); }
@after { ascendTo($outer); }
  : ( OPEN arguments CLOSE { descend(); $value = call($value, $OPEN, $arguments.value); }
    | OPEN_SQUARE expression CLOSE_SQUARE { descend(); $value = new Expr.Index(from($value), $value, $expression.value); }
    | DOT NAME { descend(); $value = new Expr.Field(from($value), $value, name($NAME)); }
    )*
  ;

arguments returns [List<Expr.Argument> value = new ArrayList<>()]
  : (a=argument { $value.add($a.value); } (COMMA a=argument { $value.add($a.value); })*)?
  ;

argument returns [Expr.Argument value]
  : LABEL ASSIGN e=expression { $value = new Expr.Argument(name($LABEL), $e.value); }
  | e=expression
    ( clauses { $value = new Expr.Argument(null, new Expr.Comprehension(from($start), $e.value, $clauses.value)); }
    | { $value = new Expr.Argument(null, $e.value); }
    )
  ;

clauses returns [List<Expr.Clause> value = new ArrayList<>()] locals [int outer]
@init { $outer = depth(); }
@after { ascendTo($outer); }
  : ( FOR targets IN e=disjunction { descend(); $value.add(new Expr.Clause($targets.value, $e.value)); }
      (IF e=disjunction { descend(); $value.add(new Expr.Clause(null, $e.value)); })*
    )+
  ;

primary returns [Expr value]
  : NUMBER { $value = number($NUMBER); }
  | STRING { $value = string($STRING); }
  | NAME { $value = name($NAME); }
  | TRUE { $value = new Expr.Truth(from($start), true); }
  | FALSE { $value = new Expr.Truth(from($start), false); }
  | NONE { $value = new Expr.None(from($start)); }
  | OPEN expression CLOSE { $value = new Expr.Group(from($start), $expression.value); }
  | list { $value = $list.value; }
  | map { $value = $map.value; }
  | template { $value = $template.value; }
  ;

list returns [Expr value] locals [List<Expr> items = new ArrayList<>()]
  : OPEN_SQUARE
    ( e=expression { $items.add($e.value); } (clauses | (COMMA e=expression { $items.add($e.value); })*) )?
    CLOSE_SQUARE
    { $value = $clauses.ctx == null
          ? listOf($start, $items)
          : new Expr.Comprehension(from($start), $e.value, $clauses.value); }
  ;

map returns [Expr value] locals [List<Expr.Entry> entries = new ArrayList<>()]
  : OPEN_BRACE (e=entry { $entries.add($e.value); } (COMMA e=entry { $entries.add($e.value); })*)? CLOSE_BRACE
    { $value = new Expr.MapOf(from($start), $entries); }
  ;

entry returns [Expr.Entry value]
  : LABEL COLON e=expression { $value = new Expr.Entry(label($LABEL), $e.value); }
  | key=expression COLON e=expression { $value = new Expr.Entry($key.value, $e.value); }
  ;

template returns [Expr value] locals [List<Expr> parts = new ArrayList<>()]
  : TEMPLATE_OPEN
    (TEXT { $parts.add(templateText($TEXT)); } | HOLE_OPEN e=expression CLOSE_BRACE { $parts.add($e.value); })*
    TEMPLATE_CLOSE { $value = new Expr.Template(from($start), $parts); }
  ;
