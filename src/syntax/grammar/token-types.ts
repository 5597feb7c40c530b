import type { TokenType } from 'chevrotain';
import type { Token, TokenKind } from '../lexer/token.js';
import type { Bundle } from './load.js';
import type { TokenStream } from './token-stream.js';

/** One of our tokens as java-parser reads it. */
export interface ParserToken {
  readonly tokenType: TokenType;
  readonly tokenTypeIdx: number;
  /** The grammar asks only whether two tokens touch, which it tells by offsets that differ by one. */
  readonly startOffset: number;
  readonly token: Token;
}

/**
 * Gives our tokens java-parser's types. The grammar needs only a type that may stand in the same places.
 * One more token stands for the end.
 */
export function tokenTyper({ tokens: types, EOF }: Bundle): (stream: TokenStream) => ParserToken[] {
  const bySpelling = new Map<string, TokenType>();
  for (const type of Object.values(types)) {
    if (typeof type.PATTERN === 'string') bySpelling.set(type.PATTERN, type);
  }
  // These are told from names by the checks, or by `isModifier`.
  for (const word of ['_', 'var', 'sealed']) bySpelling.delete(word);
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
    let startOffset = 0;
    let previousEnd = -1;
    const typed = stream.tokens.map((token, i) => {
      const tokenType = typeOf(stream, token, i);
      startOffset += previousEnd === token.start ? 1 : 2;
      previousEnd = token.end;
      return { tokenType, tokenTypeIdx: tokenType.tokenTypeIdx!, startOffset, token };
    });
    typed.push({ tokenType: EOF, tokenTypeIdx: EOF.tokenTypeIdx!, startOffset: -1, token: stream.end });
    return typed;
  };
}
