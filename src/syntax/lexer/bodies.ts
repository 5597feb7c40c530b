// When bodies are skipped, most are not even split into tokens. The parser skips whichever are missed here.
import { matchEnd, readChar, readString } from './literal-syntax.js';
import type { Token } from './token.js';

/** How many tokens of a method's header are looked at. */
const REACH = 500;

/** Whether a `{` after some tokens is sure to open code, and not the body of a record or an enum constant. */
export function opensCode(tokens: readonly Token[]): boolean {
  const least = Math.max(1, tokens.length - REACH);
  let i = tokens.length - 1;
  if (tokens[i]?.text !== ')') return textBeforeNames(tokens, i, least) === 'throws';
  for (let depth = 1; depth > 0;) {
    if (--i <= least) return false;
    const { text } = tokens[i]!;
    depth += text === ')' ? 1 : text === '(' ? -1 : 0;
  }
  if (tokens[i - 1]!.kind !== 'identifier') return false;
  // What stands before the name must end a type, or be a modifier or `new`.
  const { kind, text } = tokens[i - 2]!;
  if (kind !== 'identifier') return kind === 'keyword' || text === '>' || text === ']';
  return text !== 'record' && textBeforeNames(tokens, i - 2, least) !== '@';
}

function textBeforeNames(tokens: readonly Token[], i: number, least: number): string | undefined {
  while (
    i > least &&
    (tokens[i]!.kind === 'identifier' || tokens[i]!.text === '.' || tokens[i]!.text === ',')
  )
    i--;
  return tokens[i]?.text;
}

/** What has no brace of its own: up to a hundred stretches of code, line comments, and literals with no escape. */
const UNMARKED = /(?:[^{}"'/]+|\/\/[^\r\n]*|"(?!"")[^"\\\r\n]*"|'[^'\\\r\n]'){0,100}/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** The offset of the brace that closes the one before `start`; -1 if there is none. */
export function closingBrace(text: string, start: number): number {
  for (let depth = 1, at = start; (at = matchEnd(UNMARKED, text, at)) < text.length;) {
    const mark = text[at];
    if (mark === '"') at = readString(text, at).end;
    else if (mark === "'") at = readChar(text, at).end;
    else if (mark === '/' && text[at + 1] === '/') at = matchEnd(REST_OF_LINE, text, at);
    else if (mark === '/' && text[at + 1] === '*') {
      at = text.indexOf('*/', at + 2) + 2;
      if (at < 2) break;
    } else if (mark === '}' && --depth === 0) return at;
    else {
      if (mark === '{') depth++;
      at++;
    }
  }
  return -1;
}
