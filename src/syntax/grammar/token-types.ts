import type { TokenType } from 'chevrotain';
import type { Token, TokenKind } from '../lexer/token.js';
import type { Bundle } from './load.js';
import type { TokenStream } from './token-stream.js';

/**
 * Gives our tokens java-parser's types. The grammar needs only a type that may stand in the same places.
 * One more type stands for the end.
 */
export function tokenTyper({ tokens: types, EOF }: Bundle): (stream: TokenStream) => TokenType[] {
  const bySpelling = new Map<string, TokenType>();
  for (const type of Object.values(types)) {
    if (typeof type.PATTERN === 'string') bySpelling.set(type.PATTERN, type);
  }
  // These are told from names by the checks, or by `isModifier`.
  for (const word of ['_', 'sealed']) bySpelling.delete(word);
  bySpelling.set('<<', types.Modulo!).set('non-sealed', types.Strictfp!);

  const byKind: Partial<Record<TokenKind, TokenType>> = {
    identifier: types.Identifier,
    integer: types.DecimalLiteral,
    floating: types.FloatLiteral,
    char: types.CharLiteral,
    string: types.StringLiteral,
    textBlock: types.TextBlock,
    // No rule takes `goto`.
    invalid: types.Goto,
  };

  function typeOf(stream: TokenStream, { kind, text }: Token, i: number): TokenType {
    if ((text === '@' || text === 'sealed') && stream.isModifier(i)) return types.Strictfp!;

    return bySpelling.get(text) ?? byKind[kind]!;
  }

  return (stream) => {
    const typed = new Array<TokenType>(stream.tokens.length + 1).fill(EOF);
    stream.tokens.forEach((token, i) => (typed[i] = typeOf(stream, token, i)));
    return typed;
  };
}
