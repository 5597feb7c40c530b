import type { Program } from '../binder/program.js';
import { bodyDiagnostics } from '../bodies/check.js';
import type { Diagnostic } from '../model/diagnostic.js';

/** How much of the bodies of methods and initializers shows in `diagnostics`. */
export const BODY_MODES = ['skip', 'syntax', 'check'] as const;

/** Some diagnostics and those of the bodies, by file and in the order of the text. Those of processors stay first. */
export function withBodies(program: Program, found: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ kind, code, file, line, column }: Diagnostic): string =>
    `${kind === 'ERROR' ? kind : code} ${file}:${line}:${column}`;
  const ofProcessors = found.filter(({ code }) => code.includes('.proc.'));
  const ofDeclarations = found.filter(({ code }) => !code.includes('.proc.'));
  // The initializer of a constant is checked both as a declaration and as code.
  const taken = new Set(ofDeclarations.map(keyOf));
  const added = bodyDiagnostics(program).filter((diagnostic) => !taken.has(keyOf(diagnostic)));
  if (added.length === 0) return [...found];
  const ranks = new Map<string | null, number>(program.units().map(({ file }, index) => [file.path, index]));
  const rankOf = ({ file }: Diagnostic): number => ranks.get(file) ?? -1;
  const inOrder = (a: Diagnostic, b: Diagnostic): number =>
    rankOf(a) - rankOf(b) || a.line! - b.line! || a.column! - b.column!;
  return [...ofProcessors, ...[...ofDeclarations, ...added].sort(inOrder)];
}
