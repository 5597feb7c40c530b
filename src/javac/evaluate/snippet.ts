import { SourceFile } from '../../source/source-file.js';
import type { Token } from '../../syntax/lexer/token.js';
import { scan } from '../../syntax/scanner.js';

/** Where a snippet is put. */
export interface Surroundings {
  readonly packageName: string;
  /** Import declarations on one line each. Those that do not compile are left out. */
  readonly imports: readonly string[];
  /** The parameters that are in scope, as Java. */
  readonly parameters: string;
}

/** The source of a class around a snippet, on the same lines. */
export interface Wrapped {
  readonly content: string;
  /** The offset in the snippet that is nearest to one in `content`. */
  offsetInSnippet(offset: number): number;
  /** The import of the surroundings that covers an offset. */
  importAt(offset: number): string | undefined;
}

/** The simple name of a snippet's class; bridge/Evaluation.java calls its method. */
export const SNIPPET_CLASS = '$Snippet';

const OPENING = new Set(['(', '[', '{']);
const CLOSING = new Set([')', ']', '}']);
const STATEMENT_START =
  /^(return|throw|assert|if|for|while|do|try|synchronized|final|class|interface|enum|\{|;)$/;

/** Java to evaluate: perhaps some imports, and then an expression or statements. */
export class Snippet {
  readonly file: SourceFile;
  readonly #tokens: readonly Token[];
  readonly #bodyStart: number;

  constructor(text: string) {
    this.file = new SourceFile('snippet', text);
    const { tokens } = scan(text);
    let first = 0;
    for (let i = 0; tokens[first]?.text === 'import' && i < tokens.length; i++) {
      if (tokens[i]!.text === ';') first = i + 1;
    }
    this.#bodyStart = tokens[first - 1]?.end ?? 0;
    this.#tokens = tokens.slice(first);
  }

  /** Whether there is nothing to run. */
  get isEmpty(): boolean {
    return this.#tokens.length === 0;
  }

  /** The ways to read it, the likeliest first. Only javac can tell a call with a value from one without. */
  get forms(): ('expression' | 'statements')[] {
    const tokens = this.#tokens;
    let depth = 0;
    const hasSeveral = tokens.slice(0, -1).some(({ text }, i) => {
      depth += OPENING.has(text) ? 1 : CLOSING.has(text) ? -1 : 0;
      return (
        depth === 0 &&
        (text === ';' ||
          (text === '}' && STATEMENT_START.test(tokens[i + 1]!.text) && tokens[i + 1]!.text !== ';'))
      );
    });
    if (hasSeveral || STATEMENT_START.test(tokens[0]!.text)) return ['statements'];
    const isSwitchStatement = tokens[0]!.text === 'switch' && tokens.some(({ text }) => text === 'return');
    return isSwitchStatement ? ['statements', 'expression'] : ['expression', 'statements'];
  }

  /** Puts it in a class. All that is added before its end is on one line, so Java's line numbers are its own. */
  wrap(form: 'expression' | 'statements', { packageName, imports, parameters }: Surroundings): Wrapped {
    const text = this.file.content;
    const bodyStart = this.#bodyStart;
    const head = packageName ? `package ${packageName}; ` : '';
    const opening = `class ${SNIPPET_CLASS} { static java.lang.Object $run(${parameters}) throws java.lang.Throwable { if (true) { `;
    const middle = imports.join('') + opening + (form === 'expression' ? 'return ' : '');
    const last = this.#tokens.at(-1)!;
    const needsSemicolon =
      last.text !== ';' && (last.text !== '}' || form === 'expression' || this.#endsInValue());
    const body = text.slice(bodyStart, last.end) + (needsSemicolon ? ';' : '') + text.slice(last.end);
    const importsStart = head.length + bodyStart;
    return {
      content: `${head}${text.slice(0, bodyStart)}${middle}${body}\n} return ${SNIPPET_CLASS}.class; } }`,
      offsetInSnippet: (offset) =>
        offset < importsStart
          ? Math.max(0, offset - head.length)
          : Math.min(Math.max(bodyStart, offset - head.length - middle.length), last.end),
      importAt(offset) {
        let end = importsStart;
        return offset < importsStart ? undefined : imports.find((line) => offset < (end += line.length));
      },
    };
  }

  /** Whether the closing brace at its end is that of a value, as in `return new int[] {1}`. */
  #endsInValue(): boolean {
    let depth = 0;
    let isInReturn = false;
    for (const { text } of this.#tokens) {
      depth += OPENING.has(text) ? 1 : CLOSING.has(text) ? -1 : 0;
      if (depth === 0 && /^(return|throw|;)$/.test(text)) isInReturn = text !== ';';
    }
    return isInReturn;
  }
}

/** The package and the import declarations of a source, which a snippet shares. */
export function headerOf(text: string): Pick<Surroundings, 'packageName' | 'imports'> {
  const { tokens } = scan(text);
  const declarations = (keyword: string): string[][] =>
    tokens.flatMap((token, i) => {
      if (token.kind !== 'keyword' || token.text !== keyword) return [];
      const words: string[] = [];
      for (let j = i + 1; j < tokens.length && tokens[j]!.text !== ';'; j++) words.push(tokens[j]!.text);
      return words.every((word) => /^[^\s"'(){}]+$/.test(word)) ? [words] : [];
    });
  return {
    packageName: declarations('package')[0]?.join('') ?? '',
    imports: declarations('import').map((words) => `import ${words.join(' ')};`),
  };
}
