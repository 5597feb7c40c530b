import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import type { IOrAlt, TokenType } from 'chevrotain';
import { packageFile } from '../../source/package-file.js';

/** A rule of the grammar, as a member of the parser. */
export interface GrammarRule {
  readonly ruleName: string;
  readonly originalGrammarAction: (argument?: unknown) => void;
}

/** A node of the grammar that Chevrotain records. */
export interface Production {
  readonly idx?: number;
  readonly definition?: readonly Production[];
  readonly terminalType?: TokenType;
  readonly referencedRule?: Production;
}

/** The members of java-parser's parser, and of the Chevrotain class that it extends, that this layer uses. */
export interface JavaParser {
  performSelfAnalysis(): void;
  getGAstProductions(): Record<string, Production>;
  OVERRIDE_RULE(name: string, definition: () => void): void;
  CONSUME(type: TokenType): void;
  SUBRULE(rule: GrammarRule): void;
  OPTION9(definition: () => void): void;
  MANY8(definition: () => void): void;
  MANY9(definition: () => void): void;
  OR9(alternatives: IOrAlt<void>[]): void;
}

/** What dist/java-parser.cjs exports. */
export interface Bundle {
  readonly JavaParser: new () => JavaParser;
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
