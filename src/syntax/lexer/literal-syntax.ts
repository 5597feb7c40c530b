import type { JavaLevel } from '../../source/releases.js';
import { NO_TEMPLATES, problem } from '../problems.js';
import type { SyntaxProblem } from '../tree.js';
import type { TokenKind } from './token.js';

/** What a piece of text was read as, and where it ends. */
export interface Lexeme {
  readonly kind: TokenKind;
  readonly end: number;
  readonly problem?: SyntaxProblem;
}

/** Text up to `end` that is no token. */
export function invalid(end: number, key: string, message: string, at: number): Lexeme {
  return { kind: 'invalid', end, problem: problem(key, message, at) };
}

/** Where a sticky pattern's match at `start` ends; `start` if there is none. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

const PLAIN = /\d+(?![\w.])/y;
const HEX = /0x[\da-f_]*(?:l|(?:\.[\da-f_]*)?(?:p[+-]?[\d_]*[fd]?)?)/iy;
const BINARY = /0b[\d_]*l?/iy;
const DECIMAL = /[\d_]*(?:l|(?:\.[\d_]*)?(?:e[+-]?[\d_]*)?[fd]?)/iy;

/** Reads a number (JLS 3.10.1, 3.10.2). Its range is not checked here. */
export function readNumber(text: string, start: number, level: JavaLevel): Lexeme {
  const plainEnd = matchEnd(PLAIN, text, start);
  if (plainEnd > start) return { kind: 'integer', end: plainEnd };
  const prefix = text.slice(start, start + 2).toLowerCase();
  const isHex = prefix === '0x';
  const end = matchEnd(isHex ? HEX : prefix === '0b' ? BINARY : DECIMAL, text, start);
  const number = text.slice(start, end).toLowerCase();
  const isFloating = isHex ? /[.p]/.test(number) : /[.efd]/.test(number);

  const underscore = number.search(isHex ? /(?<![\da-f_])_|_(?![\da-f_])/ : /(?<![\d_])_|_(?![\d_])/);
  if (underscore >= 0) {
    return invalid(
      end,
      'illegal.underscore',
      'an underscore may stand only between digits',
      start + underscore,
    );
  }
  if (isHex && !/^0x\.?[\da-f]/.test(number)) {
    return invalid(end, 'invalid.hex.number', 'a hexadecimal number needs at least one digit', start);
  }
  if (prefix === '0b' && !(level.has('namesIllegalDigits') ? /^0b\d/ : /^0b[01]/).test(number)) {
    return invalid(end, 'invalid.binary.number', 'a binary number needs at least one digit', start);
  }
  if (prefix === '0b' && /[2-9]/.test(number)) {
    const isNamed = level.has('namesIllegalDigits');
    const at = start + (isNamed ? 1 : number.search(/[2-9]/));
    return invalid(
      end,
      isNamed ? 'illegal.digit.in.binary.literal' : 'syntax',
      'a binary number has only the digits 0 and 1',
      at,
    );
  }
  if (isFloating && (isHex ? !/p[+-]?\d/.test(number) : /e(?![+-]?\d)/.test(number))) {
    return invalid(
      end,
      'malformed.fp.lit',
      'this floating-point number lacks the digits of its exponent',
      start,
    );
  }
  return { kind: isFloating ? 'floating' : 'integer', end };
}

const ESCAPE = /\\(?:[btnfrs"'\\]|[0-3][0-7]{2}|[0-7]{1,2})/y;
const TEXT_BLOCK_OPENING = /"""[ \t\f]*[\r\n]/y;
const isLineEnd = (char: string | undefined): boolean => char === '\n' || char === '\r';

function badEscape(text: string, at: number, end: number): Lexeme {
  const message = text[at + 1] === '{' ? NO_TEMPLATES : 'illegal escape; write a backslash as \\\\';
  return invalid(end, 'illegal.esc.char', message, at + 1);
}

/** Reads a character literal (JLS 3.10.4). */
export function readChar(text: string, start: number): Lexeme {
  const first = text[start + 1];
  if (first === "'")
    return invalid(start + 2, 'empty.char.lit', 'a character literal cannot be empty', start);
  if (isLineEnd(first)) {
    return invalid(start + 1, 'illegal.line.end.in.char.lit', 'the line ends in a character literal', start);
  }
  // javac 17 takes a supplementary character too, as its first half.
  const width = text.codePointAt(start + 1)! > 0xffff ? 2 : 1;
  const end = first === '\\' ? matchEnd(ESCAPE, text, start + 1) : start + 1 + width;
  if (end === start + 1) return badEscape(text, end, matchEnd(/'..?'?/y, text, start));
  if (text[end] === "'") return { kind: 'char', end: end + 1 };
  return invalid(start + 1, 'syntax', "unclosed character literal: expected one character and then '", start);
}

/** Reads a string literal or a text block (JLS 3.10.5, 3.10.6). */
export function readString(text: string, start: number): Lexeme {
  const isBlock = text.startsWith('"""', start);
  const delimiter = isBlock ? '"""' : '"';
  let at = start + delimiter.length;
  if (isBlock && matchEnd(TEXT_BLOCK_OPENING, text, start) === start) {
    return invalid(at, 'illegal.text.block.open', 'the """ that opens a text block must end its line', at);
  }
  let badEscapeAt = -1;
  for (; at < text.length && (isBlock || !isLineEnd(text[at])); at++) {
    if (text[at] === '\\') {
      const end = isBlock && isLineEnd(text[at + 1]) ? at + 2 : matchEnd(ESCAPE, text, at);
      if (end > at) at = end - 1;
      else if (badEscapeAt < 0) badEscapeAt = at;
    } else if (text[at] === '"' && text.startsWith(delimiter, at)) {
      const end = at + delimiter.length;
      return badEscapeAt < 0
        ? { kind: isBlock ? 'textBlock' : 'string', end }
        : badEscape(text, badEscapeAt, end);
    }
  }
  if (badEscapeAt >= 0) return badEscape(text, badEscapeAt, at);
  return invalid(at, 'syntax', `unclosed ${isBlock ? 'text block' : 'string literal'}`, start);
}
