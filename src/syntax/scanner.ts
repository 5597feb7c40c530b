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

enum Sort {
  OTHER,
  LETTER_OR_DOLLAR,
  DIGIT,
  SPACE,
  SEPARATOR,
  /** An operator, or the start of one. */
  SYMBOL,
}

/** The sort of each ASCII character. */
const SORTS = new Uint8Array(128)
  .fill(Sort.LETTER_OR_DOLLAR, 65, 91)
  .fill(Sort.LETTER_OR_DOLLAR, 97, 123)
  .fill(Sort.DIGIT, 48, 58);
for (const char of '_$') SORTS[char.charCodeAt(0)] = Sort.LETTER_OR_DOLLAR;
for (const char of ' \t\f\r\n') SORTS[char.charCodeAt(0)] = Sort.SPACE;
for (const char of '()}[];,@') SORTS[char.charCodeAt(0)] = Sort.SEPARATOR;
for (const char of '.<>=?:+-*/%&|^!~') SORTS[char.charCodeAt(0)] = Sort.SYMBOL;

/** Whether a character is beyond ASCII, or a control character that may be part of a name. */
const isUnusual = (code: number): boolean => code > 126 || (code < 32 && SORTS[code] !== Sort.SPACE);

/**
 * Splits Java text into tokens (JLS 3), leaving out white space and comments, and with `skipsBodies` the inside of most
 * methods. It never throws.
 */
export function scan(written: string, level: JavaLevel = DEFAULT_LEVEL, skipsBodies = false): Scan {
  if (!written.includes('\\u')) return new Scanner(written, level, skipsBodies).all();
  const { text, malformed, original } = translateEscapes(written);
  const scanned = new Scanner(text, level, skipsBodies).all();
  // A malformed Unicode escape is reported as such, not as the stray backslash that it leaves.
  const problems = scanned.problems
    .filter(({ at }) => !malformed.has(at) && !malformed.has(at - 1))
    .map((fault) => ({ ...fault, at: original(fault.at) }));
  for (const offset of malformed) {
    const message = 'a Unicode escape needs four hexadecimal digits after \\u, also in a comment';
    problems.push(problem('illegal.unicode.esc', message, original(offset)));
  }
  return {
    tokens: scanned.tokens.map(({ kind, text, start, end, doc }) => ({
      kind,
      text,
      start: original(start),
      end: original(end),
      doc,
    })),
    problems: problems.sort((a, b) => a.at - b.at),
  };
}

/** Scans a text that has no Unicode escapes. Each method reads what starts at an offset, and says where that ends. */
class Scanner {
  private readonly tokens: Token[] = [];
  private readonly problems: SyntaxProblem[] = [];
  private doc: string | null = null;

  constructor(
    private readonly text: string,
    private readonly level: JavaLevel,
    private skipsBodies: boolean,
  ) {}

  all(): Scan {
    const { text } = this;
    const { length } = text;
    for (let at = text[0] === BYTE_ORDER_MARK ? 1 : 0; at < length;) {
      const code = text.charCodeAt(at);
      const sort = code < 128 ? SORTS[code] : Sort.OTHER;
      if (sort === Sort.SPACE) at++;
      else if (sort === Sort.LETTER_OR_DOLLAR) at = this.word(at);
      else if (sort === Sort.SEPARATOR) at = this.add('operator', text[at]!, at, at + 1);
      else if (sort === Sort.SYMBOL) at = this.symbol(at);
      else at = this.other(at);
    }
    return { tokens: this.tokens, problems: this.problems };
  }

  private add(kind: Token['kind'], text: string, start: number, end: number): number {
    this.tokens.push({ kind, text, start, end, doc: this.doc });
    this.doc = null;
    return end;
  }

  private word(at: number): number {
    const { text } = this;
    const { length } = text;
    let end = at;
    for (; end < length; end++) {
      const code = text.charCodeAt(end);
      const sort = code < 128 ? SORTS[code] : Sort.OTHER;
      if (sort === Sort.LETTER_OR_DOLLAR || sort === Sort.DIGIT) continue;
      if (sort === Sort.OTHER && isUnusual(code)) return this.unusualWord(at);
      break;
    }
    return this.addWord(text.slice(at, end), at, end);
  }

  private unusualWord(at: number): number {
    const { identifier, ignorable } = unicodePatterns();
    const end = matchEnd(identifier, this.text, at);
    if (end === at) return this.lexeme(illegalCharacter(this.text, at), at);
    return this.addWord(this.text.slice(at, end).replace(ignorable, ''), at, end);
  }

  private addWord(word: string, at: number, end: number): number {
    const isUnderscore = word === '_' && this.level.allows('underscoreKeyword');
    return this.add(
      isUnderscore ? 'underscore' : KEYWORDS.has(word) ? 'keyword' : 'identifier',
      word,
      at,
      end,
    );
  }

  private lexeme({ kind, end, problem: fault }: Lexeme, at: number): number {
    if (fault) this.problems.push(fault);
    return this.add(kind, this.text.slice(at, end), at, end);
  }

  private symbol(at: number): number {
    const { text } = this;
    const next = at + 1 < text.length ? SORTS[text.charCodeAt(at + 1)] : Sort.SPACE;
    const mayGoOn = next === Sort.SYMBOL || next === Sort.DIGIT;
    return mayGoOn ? this.other(at) : this.add('operator', text[at]!, at, at + 1);
  }

  private other(at: number): number {
    const { text } = this;
    const char = text[at]!;
    const next = at + 1 < text.length ? text[at + 1]! : '';
    if (char === '{') return this.openBrace(at);
    if (char === '/' && next === '*') return this.comment(at);
    if (char === '/' && next === '/') return this.lineComment(at);
    if (SORTS[(char === '.' ? next : char).charCodeAt(0)] === Sort.DIGIT)
      return this.lexeme(readNumber(text, at, this.level), at);
    if (char === '"') return this.lexeme(readString(text, at), at);
    if (char === "'") return this.lexeme(readChar(text, at), at);
    if (char === CTRL_Z) return text.length;
    if (char === '.' && next === '.' && text[at + 2] !== '.')
      return this.lexeme(invalid(at + 2, 'illegal.dot', "expected '.' or '...', but found '..'", at), at);
    const end = matchEnd(OPERATOR, text, at);
    return end > at ? this.add('operator', text.slice(at, end), at, end) : this.unusualWord(at);
  }

  private comment(at: number): number {
    const { text } = this;
    const end = text.indexOf('*/', at + 2) + 2;
    if (end < 2) return this.lexeme(invalid(text.length, 'syntax', 'unclosed comment', at), at);
    if (text[at + 2] === '*') this.doc = text.slice(at, end);
    return end;
  }

  private lineComment(at: number): number {
    const isDoc = this.text[at + 2] === '/' && this.level.has('markdownComments');
    const end = matchEnd(isDoc ? MARKDOWN_LINES : REST_OF_LINE, this.text, at);
    if (isDoc) this.doc = this.text.slice(at, end);
    return end;
  }

  private openBrace(at: number): number {
    const isSkipped = this.skipsBodies && opensCode(this.tokens);
    this.add('operator', '{', at, at + 1);
    if (!isSkipped) return at + 1;
    const end = closingBrace(this.text, at + 1);
    // Searching again from each brace in an unclosed one would take time without bound.
    if (end < 0) this.skipsBodies = false;
    return Math.max(end, at + 1);
  }
}

function illegalCharacter(text: string, at: number): Lexeme {
  const code = text.codePointAt(at)!;
  const char = String.fromCodePoint(code);
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /[\p{C}\p{Z}]/u.test(char) ? name : `'${char}' (${name})`;
  return invalid(at + char.length, 'illegal.char', `illegal character ${shown}`, at);
}
