// The words of rus. Layout.java then decides which line ends count and what some words mean in context.
lexer grammar RusLexer;

options { superClass = LexerBase; }

// Made by Layout.java, so that the parser never needs more than one token of lookahead.
tokens {
  VERB,              // search, count, ... before a name
  VARIABLE,          // variable, before a name
  LABEL,             // a name before = in parentheses, or before :
  LAMBDA_NAME,       // a name before ->
  LAMBDA_OPEN,       // the ( of (a, b) -> ...
  ANONYMOUS,         // fn before (
  CHOOSE,            // an if that has a then
  NOT_IN,            // not in
  JUXTAPOSE,         // the unwritten * of 3x
  CONDITIONS_OPEN    // the { of a directive
}

AND: 'and';
ASSERT: 'assert';
BREAK: 'break';
CONTINUE: 'continue';
ELSE: 'else';
FALSE: 'false';
FN: 'fn';
FOR: 'for';
IF: 'if';
IMPORT: 'import';
IN: 'in' | '\u2208';
MOD: 'mod';
NONE: 'none';
NOT: 'not';
OR: 'or';
RETURN: 'return';
THEN: 'then';
TRUE: 'true';
WHILE: 'while';
WITH: 'with';

NUMBER: (DIGITS ('.' DIGITS)? | '.' DIGITS) ([eE] ('+' | DASH)? [0-9]+)?;
SUPERSCRIPT: '\u207B'? [\u2070\u00B9\u00B2\u00B3\u2074-\u2079]+;
NAME: LETTER (LETTER | [0-9\u2080-\u2089\u0300-\u036F])*;

// A string opened by a straight quote may hold curly ones; one opened by a curly quote ends at any.
STRING
  : '"' (ESCAPE | ~["\\\r\n])* '"'
  | ["\u201C\u201D\u201E] (ESCAPE | ~["\u201C\u201D\\\r\n])* ["\u201C\u201D]
  | '\'' (ESCAPE | ~['\\\r\n])* '\''
  | ['\u2018\u2019] (ESCAPE | ~['\u2018\u2019\\\r\n])* ['\u2018\u2019]
  ;
TEMPLATE_OPEN: 'f' QUOTE { openTemplate(); } -> pushMode(TEMPLATE);

ARROW: DASH '>' | '\u2192' | '\u21A6';
EQUAL: '==' | '\u2261';
NOT_EQUAL: '!=' | '\u2260' | '\u2262' | [=\u2261] '\u0338' | '\u0338' [=\u2261];
LESS_EQUAL: '<=' | '\u2264' | '\u2266' | '\u2A7D';
GREATER_EQUAL: '>=' | '\u2265' | '\u2267' | '\u2A7E';
LESS: '<';
GREATER: '>';
UPDATE: ('+' | DASH | CROSS | '/' | '//' | '%' | '^' | '**') '=';
ASSIGN: '=';
PLUS: '+';
MINUS: DASH;
POWER: '^' | '**' | '\u02C6' | '\u2217\u2217';
TIMES: CROSS;
FLOOR_DIVIDE: '//';
DIVIDE: [/\u00F7\u2044\u2215];
REMAINDER: '%';
ROOT: '\u221A';
RANGE: '..';
DOT: '.';
COMMA: ',';
COLON: ':';
SEPARATOR: ';';
OPEN: '(';
CLOSE: ')';
OPEN_SQUARE: '[';
CLOSE_SQUARE: ']';
OPEN_BRACE: '{' -> pushMode(DEFAULT_MODE);
CLOSE_BRACE: '}' { closeBrace(); };

NEWLINE: '\r'? '\n' | [\r\u0085\u2028\u2029];
COMMENT: '#' ~[\r\n\u0085\u2028\u2029]*;
SPACE: [ \t\f\u000B\u00A0\u00AD\u2000-\u200F\u202F\u205F\u2060\u3000\uFEFF]+ -> skip;
STRAY: .;

fragment DIGITS: [0-9]+ ('_' [0-9]+)*;
fragment LETTER: [_\p{Lu}\p{Ll}\p{Lo}];
fragment DASH: [\-\u2010-\u2014\u2212];
fragment CROSS: [*\u00D7\u00B7\u2217\u2219\u22C5];
fragment QUOTE: ["'\u201C\u201D\u201E\u2018\u2019];
fragment ESCAPE: '\\' ~[\r\n];

mode TEMPLATE;

TEXT: (ESCAPE | '{{' | '}}' | ~["'\u201C\u201D\u201E\u2018\u2019{}\\\r\n])+;
HOLE_OPEN: '{' -> pushMode(DEFAULT_MODE);
TEMPLATE_CLOSE: QUOTE { if (!closeTemplate()) setType(TEXT); };
TEMPLATE_STRAY: . { abandonTemplate(); };
