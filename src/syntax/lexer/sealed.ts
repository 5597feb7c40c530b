import { type Token, words } from './token.js';

/** The words that make `sealed` before them a modifier. */
export const AFTER_SEALED = words(
  'public protected private static abstract final strictfp class interface enum @ sealed non-sealed non',
);

/** `non-sealed` is one token where it is a modifier, and a subtraction elsewhere (JLS 3.9). */
export function joinNonSealed(tokens: readonly Token[]): readonly Token[] {
  if (!hasNon(tokens)) return tokens;
  const joined: Token[] = [];
  for (const token of tokens) {
    if (AFTER_SEALED.has(token.text) && spellNonSealed(joined.slice(-3))) {
      const [non, , sealed] = joined.splice(-3) as [Token, Token, Token];
      joined.push({ ...non, kind: 'keyword', text: 'non-sealed', end: sealed.end });
    }
    joined.push(token);
  }
  return joined;
}

function hasNon(tokens: readonly Token[]): boolean {
  // By index: every token comes through here, and a profile shows it.
  for (let i = 0; i < tokens.length; i++) if (tokens[i]!.text === 'non') return true;
  return false;
}

function spellNonSealed([non, minus, sealed]: readonly Token[]): boolean {
  if (non?.text !== 'non' || minus?.text !== '-' || sealed?.text !== 'sealed') return false;
  return non.end === minus.start && minus.end === sealed.start;
}
