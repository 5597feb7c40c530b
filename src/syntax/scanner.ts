import { DEFAULT_LEVEL, type JavaLevel } from '../source/releases.js';
import { closingBrace, opensCode } from './lexer/bodies.js';
import { invalid, type Lexeme, matchEnd, readChar, readNumber, readString } from './lexer/literal-syntax.js';
import { KEYWORDS, type Token } from './lexer/token.js';
import { translateEscapes } from './lexer/unicode-escapes.js';
import { problem } from './problems.js';
import type { SyntaxProblem } from './tree.js';

export type { Token, TokenKind } from './lexer/token.js';

/** The tokens of a text, and its lexical faults in the order of the text. */
export interface Scan {
  readonly tokens: readonly Token[];
  readonly problems: readonly SyntaxProblem[];
}

const BYTE_ORDER_MARK = '\uFEFF';
const CTRL_Z = '\x1a';
const REST_OF_LINE = /[^\r\n]*/y;
const MARKDOWN_LINES = /[^\r\n]*(?:(?:\r\n?|\n)[ \t\f]*\/\/\/[^\r\n]*)*/y;
const OPERATOR = /\.\.\.|::|->|\+\+|--|&&|\|\||>{1,3}=|<<=?|[-+*/%&|^!=<]=?|[>~?:.]/y;

// Character.isJavaIdentifierStart, isJavaIdentifierPart and isIdentifierIgnorable.
const LETTER = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
const IGNORABLE = String.raw`\p{Cf}\x00-\x08\x0e-\x1b\x7f-\x9f`;
let unicode: { identifier: RegExp; ignorable: RegExp } | undefined;

/** Built on first need: these patterns take milliseconds to compile, and most sources are ASCII. */
function unicodePatterns(): NonNullable<typeof unicode> {
  return (unicode ??= {
    identifier: new RegExp(String.raw`[${LETTER}][${LETTER}\p{Nd}\p{Mn}\p{Mc}${IGNORABLE}]*`, 'uy'),
    ignorable: new RegExp(`[${IGNORABLE}]`, 'gu'),
  });
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36;
const isSpace = (code: number): boolean =>
  code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
const isUnusual = (code: number): boolean => code > 126 || (code < 32 && !isSpace(code));

/**
 * Splits Java text into tokens (JLS 3), leaving out white space and comments, and with `skipsBodies` the inside of most
 * methods. It never throws.
 */
export function scan(written: string, level: JavaLevel = DEFAULT_LEVEL, skipsBodies = false): Scan {
  const { text, malformed, original } = translateEscapes(written);
  const tokens: Token[] = [];
  const problems: SyntaxProblem[] = [];
  let doc: string | null = null;
  let at = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;

  function add(kind: Token['kind'], end: number, spelling = text.slice(at, end)): void {
    tokens.push({ kind, text: spelling, start: original(at), end: original(end), doc });
    doc = null;
    at = end;
  }

  function addLexeme({ kind, end, problem: fault }: Lexeme): void {
    // A malformed Unicode escape is reported as such, not as the stray backslash that it leaves.
    if (fault && !malformed.has(fault.at) && !malformed.has(fault.at - 1)) {
      problems.push({ ...fault, at: original(fault.at) });
    }
    add(kind, end);
  }

  function addWord(): void {
    let end = at;
    while (isLetter(text.charCodeAt(end)) || isDigit(text.charCodeAt(end))) end++;
    let word = text.slice(at, end);
    if (isUnusual(text.charCodeAt(end))) {
      const { identifier, ignorable } = unicodePatterns();
      end = matchEnd(identifier, text, at);
      word = text.slice(at, end).replace(ignorable, '');
    }
    if (end === at) addLexeme(illegalCharacter(text, at));
    else if (word === '_' && level.allows('underscoreKeyword')) add('underscore', end, word);
    else add(KEYWORDS.has(word) ? 'keyword' : 'identifier', end, word);
  }

  function skipComment(): void {
    const end = text.indexOf('*/', at + 2) + 2;
    if (end < 2) return addLexeme(invalid(text.length, 'syntax', 'unclosed comment', at));
    if (text[at + 2] === '*') doc = text.slice(at, end);
    at = end;
  }

  function openBrace(): void {
    const isCode = opensCode(tokens);
    add('operator', at + 1, '{');
    if (!isCode) return;
    const end = closingBrace(text, at);
    // Searching again from each brace in an unclosed one would take time without bound.
    if (end < 0) skipsBodies = false;
    else at = end;
  }

  function skipLineComment(): void {
    const isDoc = text[at + 2] === '/' && level.has('markdownComments');
    const end = matchEnd(isDoc ? MARKDOWN_LINES : REST_OF_LINE, text, at);
    if (isDoc) doc = text.slice(at, end);
    at = end;
  }

  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) {
      at++;
      continue;
    }
    const char = text[at]!;
    if (isLetter(code)) addWord();
    else if (char === '{' && skipsBodies) openBrace();
    else if ('(){}[];,@'.includes(char)) add('operator', at + 1, char);
    else if (char === '/' && text[at + 1] === '*') skipComment();
    else if (char === '/' && text[at + 1] === '/') skipLineComment();
    else if (isDigit(code) || (char === '.' && isDigit(text.charCodeAt(at + 1))))
      addLexeme(readNumber(text, at, level));
    else if (char === '"') addLexeme(readString(text, at));
    else if (char === "'") addLexeme(readChar(text, at));
    else if (char === CTRL_Z) break;
    else if (char === '.' && text[at + 1] === '.' && text[at + 2] !== '.')
      addLexeme(invalid(at + 2, 'illegal.dot', "expected '.' or '...', but found '..'", at));
    else {
      const end = matchEnd(OPERATOR, text, at);
      if (end > at) add('operator', end);
      else addWord();
    }
  }

  for (const offset of malformed) {
    const message = 'a Unicode escape needs four hexadecimal digits after \\u, also in a comment';
    problems.push(problem('illegal.unicode.esc', message, original(offset)));
  }
  return { tokens, problems: problems.sort((a, b) => a.at - b.at) };
}

function illegalCharacter(text: string, at: number): Lexeme {
  const code = text.codePointAt(at)!;
  const char = String.fromCodePoint(code);
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /[\p{C}\p{Z}]/u.test(char) ? name : `'${char}' (${name})`;
  return invalid(at + char.length, 'illegal.char', `illegal character ${shown}`, at);
}
