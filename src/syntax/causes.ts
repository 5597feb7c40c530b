// Mistakes of generators whose syntax error says little about them.
import { KEYWORDS, type Token } from './lexer/token.js';

/** Where a parse of some tokens fails; Infinity if it does not. */
export type Trial = (tokens: readonly Token[]) => number;

/** The likely cause of a fault at the offset `at`, if it is a known one. */
export function causeOf(
  text: string,
  tokens: readonly Token[],
  at: number,
  trial: Trial,
): string | undefined {
  const found = tokens.findIndex(({ start }) => start >= at);
  const i = found < 0 ? tokens.length : found;
  return earlyEndOfComment(text, tokens, at) ?? keywordAsName(tokens, i, trial);
}

const OPENS_COMMENT = /(^|[\s(),;{}])\/\*/;

/** A comment that ends twice, with the fault between its ends. */
function earlyEndOfComment(text: string, tokens: readonly Token[], at: number): string | undefined {
  const tokenAt = (offset: number): Token | undefined =>
    tokens.find(({ start, end }) => start <= offset && offset < end);
  const first = text.lastIndexOf('*/', at - 2);
  const second = text.indexOf('*/', first + 2);
  if (first < 0 || second < at - 1 || tokenAt(first)) return undefined;
  if (OPENS_COMMENT.test(text.slice(first + 2, second)) || tokenAt(second)?.kind === 'string')
    return undefined;
  const shown =
    /\S{0,20}$/.exec(text.slice(Math.max(0, first - 20), first))![0] +
    /^\S{2,20}/.exec(text.slice(first, first + 20))![0];
  return `The '*/' in '${shown}' ends its comment early: write '*&#47;' for it inside a comment.`;
}

/** A keyword near the token at `i`, where a name would parse up to the end of its declaration or statement. */
function keywordAsName(tokens: readonly Token[], i: number, trial: Trial): string | undefined {
  for (const j of [i, i + 1, i - 1, i + 2, i - 2]) {
    const word = tokens[j];
    // Before a name, any word would parse as its type.
    if (
      !word ||
      !KEYWORDS.has(word.text) ||
      (tokens[j + 1]?.kind !== 'operator' && !followsKeyword(tokens, j))
    )
      continue;
    const end = tokens.find((token, k) => k >= i && k > j && /^[;{}]$/.test(token.text));
    const renamed = tokens.with(j, { ...word, kind: 'identifier', text: 'name' });
    if (end && trial(renamed) > end.start) return `'${word.text}' is a keyword, and cannot be a name.`;
  }
  return undefined;
}

const followsKeyword = (tokens: readonly Token[], j: number): boolean =>
  /^(class|interface|enum|record|\.)$/.test(tokens[j - 1]?.text ?? '');
