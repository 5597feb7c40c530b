import { createDiagnostic, placeAt, type Diagnostic } from '../model/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';
import type { SyntaxProblem } from '../syntax/tree.js';

/** The diagnostics of what the parser found in a file. */
export function syntaxDiagnostics(file: SourceFile, problems: readonly SyntaxProblem[]): Diagnostic[] {
  return problems.map(({ code, message, at }) =>
    createDiagnostic({ kind: 'ERROR', code, message }, placeAt({ file, at })),
  );
}
