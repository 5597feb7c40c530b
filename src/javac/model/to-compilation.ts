import { complete } from '../../binder/complete.js';
import { declarationAt } from '../../binder/positions.js';
import type { Program } from '../../binder/program.js';
import { syntaxDiagnostics } from '../../binder/syntax-diagnostics.js';
import { openPlatform } from '../../classfile/platform.js';
import { Compilation } from '../../compilation/compilation.js';
import { formatDiagnostics } from '../../compilation/compile-error.js';
import { readSources, type ReadSource } from '../../compilation/sources.js';
import { createDiagnostic, type Diagnostic } from '../../model/diagnostic.js';
import { createGeneratedFile } from '../../processing/generated-file.js';
import { JavacError } from '../javac-error.js';
import type { Compiled } from '../jvm/protocol.js';
import type { RunOptions } from '../options.js';
import { platformOptions, type Setup } from '../setup.js';
import { buildProgram, type Files } from './build-program.js';
import { roundsOf } from './rounds.js';

/** The `Compilation` for what javac made of some sources. */
export function toCompilation(
  reply: Compiled & { readonly output: string },
  given: readonly ReadSource[],
  setup: Setup,
  options: RunOptions,
): Compilation {
  const { allowErrors = false, cache = true } = options;
  const outputs = reply.outputs.map((file) => createGeneratedFile(file, Buffer.from(file.bytes, 'base64')));
  const generated = outputs.map((file) =>
    file.kind === 'SOURCE' ? readSources('javac', file, { bodies: 'skip', cache })[0] : undefined,
  );
  const files = { sources: [...given, ...generated], givenCount: given.length, outputs };
  if (allowErrors || !reply.diagnostics.some(({ kind }) => kind === 'ERROR')) requireWholeModel(reply, files);

  const platform = openPlatform(platformOptions(setup, options));
  const { program, rootElements } = buildProgram(reply, files, { platform, classPath: setup.classPath });
  const diagnostics = diagnosticsOf(reply, files, program);
  return new Compilation({
    program,
    rootElements,
    diagnostics,
    generatedFiles: outputs,
    rounds: roundsOf(reply, program, outputs, diagnostics),
    output: reply.output,
    allowErrors,
  });
}

/** Refuses a source that javac does not fault, but of which there is neither a tree nor a class file. */
function requireWholeModel({ diagnostics, outputs }: Compiled, { sources }: Files): void {
  for (const [index, source] of sources.entries()) {
    if (!source || source.unit) continue;
    const isFaulted = diagnostics.some(({ kind, file }) => kind === 'ERROR' && file === index);
    if (isFaulted || outputs.some((output) => output.source === index)) continue;
    throw new JavacError(
      `There can be no model of ${source.file.path}: expect-java cannot read its syntax, and javac made no class file of it.\n\n` +
        formatDiagnostics(syntaxDiagnostics(source.file, source.problems.slice(0, 1))),
    );
  }
}

function diagnosticsOf(reply: Compiled, { sources }: Files, program: Program): Diagnostic[] {
  // Members are declared on first need, and a diagnostic may be about one.
  if (reply.diagnostics.some(({ line }) => line > 0)) complete(program);
  const units = new Map(program.units.map((unit) => [unit.file, unit]));
  return reply.diagnostics.map(({ kind, code, message, file: index, offset, line, column }) => {
    const file = line > 0 ? sources[index]?.file : undefined;
    const unit = file && units.get(file);
    return createDiagnostic(
      {
        kind: kind === 'OTHER' ? 'NOTE' : kind,
        code,
        message,
        element: (unit && declarationAt(unit, offset)) ?? undefined,
      },
      file ? { file, line, column } : null,
    );
  });
}
