import { wrongArgument } from '../model/arguments.js';
import { WrappedFile, type Wrapping } from '../source/wrapped-file.js';
import { isIdentifier, KEYWORDS } from '../syntax/lexer/token.js';
import type { Statement } from '../syntax/tree.js';
import { walk } from '../syntax/walk.js';
import { type LooseCode, readLooseCode, SNIPPET } from './loose-code.js';
import { checkOptions, type OptionRule } from './options.js';
import type { NamedSource } from './sources.js';

/** The options of `snippet`. */
export interface SnippetOptions {
  /** What the text may use by simple names, such as `java.util.List`, `java.util.*` or `static java.lang.Math.max`. */
  readonly imports?: readonly string[];
  /** The name of the class that is put around the text. It is `Snippet`, unless the text has a constructor. */
  readonly name?: string;
}

const WRAPPING = Symbol.for('expect-java.snippet');

const isName = (text: unknown): boolean =>
  typeof text === 'string' && isIdentifier(text) && !KEYWORDS.has(text);

const RULES: Record<keyof SnippetOptions, OptionRule> = {
  imports: ['an array of strings', Array.isArray],
  name: ['the simple name of a class', isName],
};

/**
 * A source of members or statements that stand in no class. The lines and columns of its diagnostics are those of `text`.
 * Statements may throw anything and return anything.
 */
export function snippet(text: string, options: SnippetOptions = {}): NamedSource {
  if (typeof text !== 'string') throw wrongArgument('snippet', 'members or statements as Java text', text);
  checkOptions('snippet', options, RULES);
  const imports = (options.imports ?? []).map(importDeclaration);
  const code = readLooseCode(SNIPPET, text.replace(/^\uFEFF/, ''));
  const { end, openAt } = code.file.wrapping;
  if (end === openAt && code.problems.length === 0)
    throw new TypeError('snippet: the text has no member and no statement.');
  const { name = code.name } = options;
  const wrapping: Wrapping = { ...code.file.wrapping, imports, ...surroundings(code, name) };
  const { path, content } = new WrappedFile(`${name}.java`, wrapping);
  // A copy with other content must not keep it.
  return Object.freeze(Object.defineProperty({ path, content }, WRAPPING, { value: wrapping }));
}

/** How a source was made of a snippet; undefined for any other value. */
export function wrappingOf(source: unknown): Wrapping | undefined {
  return (source as { [WRAPPING]?: Wrapping } | null | undefined)?.[WRAPPING];
}

function importDeclaration(given: unknown): string {
  const [, kind = '', name = ''] =
    (typeof given === 'string' && /^(?:import +)?(static +|module +)?([^\s;]+);?$/.exec(given.trim())) || [];
  if (name.replace(/\.\*$/, '').split('.').every(isName)) return `import ${kind}${name};`;
  throw wrongArgument(
    'snippet',
    "imports such as 'java.util.List', 'java.util.*' or 'static java.lang.Math.max'",
    given,
  );
}

function surroundings(code: LooseCode, name: string): Pick<Wrapping, 'opening' | 'closing'> {
  const { file, isStatements, members, statements } = code;
  // A real compiler has to refuse a stray brace too, which could otherwise pair with ours.
  const end = file.wrapping.strayBraceAt < 0 ? '}' : ')';
  if (isStatements) {
    // Since `if` may always be passed over, no flow of the statements is at odds with the last `return`.
    return statements?.some(returnsValue)
      ? {
          opening: `class ${name} { Object statements() throws Throwable { if (true) {`,
          closing: `} return null; } ${end}`,
        }
      : { opening: `class ${name} { void statements() throws Throwable {`, closing: `} ${end}` };
  }
  const hasMethod = (modifier: string): boolean =>
    !!members?.some(({ kind, modifiers }) => kind === 'method' && modifiers.includes(modifier));
  const keywords = hasMethod('default') ? 'interface' : hasMethod('abstract') ? 'abstract class' : 'class';
  // Fields that could as well be local variables may throw as those may.
  return {
    opening: `${keywords} ${name} {`,
    closing: statements ? `${name}() throws Throwable {} ${end}` : end,
  };
}

function returnsValue(statement: Statement): boolean {
  let found = false;
  walk(statement, (node) => {
    found ||= node.kind === 'return' && node.value !== null;
    return node.kind !== 'lambda' && node.kind !== 'method';
  });
  return found;
}
