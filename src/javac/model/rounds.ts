import type { Program } from '../../binder/program.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import type { Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { GeneratedFile } from '../../processing/generated-file.js';
import type { Round } from '../../processing/round.js';
import type { Compiled } from '../jvm/protocol.js';

/** The rounds that javac ran, in terms of the model. The two lists are in the order of the reply's. */
export function roundsOf(
  reply: Compiled,
  program: Program,
  outputs: readonly GeneratedFile[],
  diagnostics: readonly Diagnostic[],
): Round[] {
  const classes = (names: readonly string[]): TypeElement[] =>
    names.flatMap((name) => program.classNamed(name) ?? []);
  const root = (kind: string, name: string): Element | null =>
    kind === 'MODULE'
      ? program.moduleNamed(name)
      : kind === 'PACKAGE'
        ? program.packageNamed(name)
        : program.classNamed(name);

  return reply.rounds.map((round, index) => {
    const number = index + 1;
    return {
      ...round,
      number,
      rootElements: round.rootElements.flatMap(([kind, name]) => root(kind, name) ?? []),
      annotations: classes(round.annotations),
      calls: round.calls.map((call) => ({ ...call, annotations: classes(call.annotations) })),
      generatedFiles: outputs.filter(
        (_, i) => reply.outputs[i]!.round === number && !reply.outputs[i]!.isCompiled,
      ),
      diagnostics: diagnostics.filter(
        ({ code }, i) =>
          reply.diagnostics[i]!.round === number &&
          code.includes('.proc.') &&
          !reply.diagnostics[i]!.isOfDoclint,
      ),
    };
  });
}
