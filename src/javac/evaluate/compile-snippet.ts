import { CompileError } from '../../compilation/compile-error.js';
import { wrongArgument } from '../../model/arguments.js';
import { createDiagnostic, placeAt } from '../../model/diagnostic.js';
import { writeFolder } from '../class-folder.js';
import type { Compiled } from '../jvm/protocol.js';
import type { RunOptions } from '../options.js';
import { askCompiler } from '../run-javac.js';
import { setUp } from '../setup.js';
import { Snippet, SNIPPET_CLASS, type Surroundings, type Wrapped } from './snippet.js';

/** A snippet's class, in a temporary folder. */
export interface CompiledSnippet {
  readonly className: string;
  readonly folder: string;
}

type Errors = Compiled['diagnostics'];

/** Checks the Java that a user passed to the function `where`. */
export function readSnippet(where: string, java: unknown): Snippet {
  const snippet = typeof java === 'string' ? new Snippet(java) : null;
  if (!snippet || snippet.isEmpty)
    throw wrongArgument(where, 'a Java expression, or statements that return', java);
  return snippet;
}

/** Compiles a snippet with javac. Throws a `CompileError` that points into it. */
export async function compileSnippet(
  snippet: Snippet,
  surroundings: Surroundings,
  options: Pick<RunOptions, 'jdk' | 'jvmArgs' | 'classpath' | 'args'>,
): Promise<CompiledSnippet> {
  const setup = setUp(options);
  const className = [surroundings.packageName, SNIPPET_CLASS].filter(Boolean).join('.');
  const forms = snippet.forms;
  let { imports } = surroundings;
  let shown: { errors: Errors; wrapped: Wrapped } | undefined;
  while (forms.length) {
    const wrapped = snippet.wrap(forms[0]!, { ...surroundings, imports });
    const source = { path: `${SNIPPET_CLASS}.java`, content: wrapped.content };
    const { diagnostics, outputs } = await askCompiler([source], setup, { ...options, processors: [] });
    const errors = diagnostics.filter(({ kind }) => kind === 'ERROR');
    if (errors.length === 0) {
      return {
        className,
        folder: writeFolder(outputs.map(({ path, bytes }) => [path, Buffer.from(bytes, 'base64')])),
      };
    }
    const unusable = new Set(errors.map(({ offset }) => wrapped.importAt(offset)));
    if (imports.some((line) => unusable.has(line))) {
      imports = imports.filter((line) => !unusable.has(line));
      continue;
    }
    // The errors of a form that parses say more than those of one that does not.
    if (!shown || (isSyntactic(shown.errors) && !isSyntactic(errors))) shown = { errors, wrapped };
    forms.shift();
  }
  const { errors, wrapped } = shown!;
  throw new CompileError(
    errors.map(({ code, message, offset }) =>
      createDiagnostic(
        { kind: 'ERROR', code, message: message.replace(/\n\s*location: class \S*\$Snippet$/, '') },
        offset < 0 ? null : placeAt({ file: snippet.file, at: wrapped.offsetInSnippet(offset) }),
      ),
    ),
    'A snippet is an expression, or statements that return. It may start with imports.',
  );
}

function isSyntactic(errors: Errors): boolean {
  return errors.some(({ code }) =>
    /\.(expected\d?|illegal\.start\.of\.\w+|not\.stmt|premature\.eof)$/.test(code),
  );
}
