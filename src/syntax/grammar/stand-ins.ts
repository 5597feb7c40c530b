// All that java-parser's rules and token types ask of Chevrotain and lodash. The bundle has this in their place
// (see bundling/parser.ts), since loading them would take longer than a first parse.
import type { TokenType } from './load.js';

type Category = TokenType & { categoryMatches: number[]; categoryMatchesMap: Record<number, boolean> };

let lastIndex = 0;

/** Makes a type of token, and enters it in its categories. */
export function createToken(options: {
  name: string;
  pattern?: unknown;
  categories?: Category | Category[];
}): TokenType {
  const { name, pattern, categories = [] } = options;
  const tokenTypeIdx = ++lastIndex;
  for (const category of [categories].flat()) {
    category.categoryMatches.push(tokenTypeIdx);
    category.categoryMatchesMap[tokenTypeIdx] = true;
  }
  return { name, PATTERN: pattern, tokenTypeIdx, categoryMatches: [], categoryMatchesMap: {} };
}

/** Whether a token, or a type of token, is of a type or category. */
export function tokenMatcher({ tokenTypeIdx }: Pick<TokenType, 'tokenTypeIdx'>, type: TokenType): boolean {
  return tokenTypeIdx === type.tokenTypeIdx || type.categoryMatchesMap[tokenTypeIdx] === true;
}

/** The type of the end of the input. */
export const EOF = createToken({ name: 'EOF' });

/** Its constants matter only to Chevrotain's own lexer. */
export const Lexer = {};

/** lodash's `camelCase`, which names the type of `non-sealed`. */
export default function camelCase(word: string): string {
  return word.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
