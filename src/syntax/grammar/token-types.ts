import type { TokenKind } from '../lexer/token.js';
import type { Bundle, TokenType } from './load.js';
import type { TokenStream } from './token-stream.js';

/** java-parser's types of token, and the types of our tokens. */
export interface TokenTypes {
  /** By their names, and by their spellings in quotes. */
  readonly bySymbol: ReadonlyMap<string, TokenType>;
  /** The type of the token at `i`; that of the end where there is none. */
  of(stream: TokenStream, i: number): TokenType;
}

/**
 * The one place where our tokens get java-parser's types. Most have the type that is spelled as they are. The rest:
 *
 * - A number has the type of a decimal one, whatever its base, since the grammar treats all alike.
 * - `<<` is just a `BinaryOperator`. java-parser reads it as two `<`, but unlike `>>` it never ends type arguments.
 * - `_` is an `Identifier`, so that it parses wherever a name does, and the checks can say why it is wrong there.
 * - `sealed` is `Sealed` only where it is a modifier. `non-sealed` is a token only there.
 * - The `@` of `@interface` has a type of its own, and is read as a modifier of an interface.
 * - Text that is no token has a type of its own, which no rule takes.
 */
export function tokenTypes({ tokens, EOF }: Bundle): TokenTypes {
  const bySpelling = new Map<string, TokenType>();
  let lastIndex = EOF.tokenTypeIdx;
  for (const type of Object.values(tokens)) {
    if (typeof type.PATTERN === 'string') bySpelling.set(type.PATTERN, type);
    lastIndex = Math.max(lastIndex, type.tokenTypeIdx);
  }
  const own = (name: string): TokenType => ({
    name,
    tokenTypeIdx: ++lastIndex,
    categoryMatches: [],
    categoryMatchesMap: {},
  });
  const AtOfInterface = own('AtOfInterface');
  const bySymbol = new Map(Object.entries({ ...tokens, AtOfInterface }));
  for (const [spelling, type] of bySpelling) bySymbol.set(`'${spelling}'`, type);
  const identifier = tokens.Identifier!;
  bySpelling.set('<<', tokens.BinaryOperator!).set('_', identifier).set('sealed', identifier).set('', EOF);

  const byKind: Partial<Record<TokenKind, TokenType>> = {
    integer: tokens.DecimalLiteral,
    floating: tokens.FloatLiteral,
    char: tokens.CharLiteral,
    string: tokens.StringLiteral,
    textBlock: tokens.TextBlock,
    invalid: own('Invalid'),
  };

  return {
    bySymbol,
    of(stream, i) {
      const { kind, text } = stream.token(i);
      if ((text === '@' || text === 'sealed') && stream.isModifier(i))
        return text === '@' ? AtOfInterface : tokens.Sealed!;
      return bySpelling.get(text) ?? (kind === 'identifier' ? identifier : byKind[kind]!);
    },
  };
}
