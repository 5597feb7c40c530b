import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { packageFile } from '../../source/package-file.js';

/** A type of token, or a category of types. */
export interface TokenType {
  readonly name: string;
  readonly PATTERN?: unknown;
  /** From 1. */
  readonly tokenTypeIdx: number;
  /** The indexes of the types in a category, as a list and as a table. */
  readonly categoryMatches: readonly number[];
  readonly categoryMatchesMap: Readonly<Record<number, boolean>>;
}

/** A branch of a choice as a rule writes it. */
export type Part =
  | (() => void)
  | { readonly GATE?: () => boolean; readonly DEF: () => void }
  | { readonly GATE?: () => boolean; readonly ALT: () => void };

/** As much of Chevrotain's grammar language as java-parser's rules use. Each rule is a member too, by its name. */
export interface Language {
  RULE(name: string, definition: () => void): void;
  CONSUME(type: TokenType): void;
  SUBRULE(rule: string): void;
  OR(alternatives: readonly Part[] | { readonly DEF: readonly Part[] }): void;
  OPTION(part: Part): void;
  MANY(part: Part): void;
}

/** What dist/java-parser.cjs exports. */
export interface Bundle {
  /** Each defines the rules of one chapter of the JLS. */
  readonly chapters: readonly ((this: Language, language: Language, tokens: Bundle['tokens']) => void)[];
  /** Token types by name. */
  readonly tokens: Readonly<Record<string, TokenType>>;
  readonly EOF: TokenType;
}

/** The bundle's path from the root of the package. */
export const BUNDLE = 'dist/java-parser.cjs';

/** Runs the bundle. It is not loaded by `require`, which a test runner may hook to transform it. */
export function loadBundle(): Bundle {
  const filename = packageFile(BUNDLE);
  const module = { exports: {} };
  compileFunction(readFileSync(filename, 'utf8'), ['module', 'exports'], { filename })(
    module,
    module.exports,
  );
  return module.exports as Bundle;
}
