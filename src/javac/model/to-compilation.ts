import { complete } from '../../binder/complete.js';
import { declarationAt } from '../../binder/positions.js';
import type { Program } from '../../binder/program.js';
import { syntaxDiagnostics } from '../../binder/syntax-diagnostics.js';
import { Compilation, type ProcessorFacts } from '../../compilation/compilation.js';
import { formatDiagnostics } from '../../compilation/compile-error.js';
import { readSources, type NamedSource, type ReadSource } from '../../compilation/sources.js';
import { createDiagnostic, type Diagnostic, ofDoclint, type Place, placeAt } from '../../model/diagnostic.js';
import { createGeneratedFile, type GeneratedFile } from '../../processing/generated-file.js';
import type { SourceFile } from '../../source/source-file.js';
import { JavacError } from '../javac-error.js';
import type { Compiled } from '../jvm/protocol.js';
import type { RunOptions } from '../options.js';
import { pathsOf, type Setup } from '../setup.js';
import { buildProgram, type Files } from './build-program.js';
import { levelOf, moduleOptionsOf, platformOf } from './environment.js';
import { findElement } from './find-element.js';
import { roundsOf } from './rounds.js';

/** The `Compilation` for what javac made of some sources. */
export function toCompilation(
  reply: Compiled & { readonly output: string },
  given: readonly ReadSource[],
  setup: Setup,
  options: RunOptions,
): Compilation {
  const { allowErrors = false } = options;
  const outputs = reply.outputs.map((file) => generatedFileOf(file));
  const generated = outputs.map((file) =>
    file.kind === 'SOURCE' ? readAsJavacDid([file], setup, options)[0] : undefined,
  );
  const files = { sources: [...given, ...generated], givenCount: given.length, outputs };
  if (allowErrors || !reply.diagnostics.some(({ kind }) => kind === 'ERROR')) requireWholeModel(reply, files);

  const libraries = { platform: platformOf(setup, options), classPath: setup.classPath };
  const { program, rootElements } = buildProgram(reply, files, libraries, moduleOptionsOf(options));
  const diagnostics = diagnosticsOf(reply, files, program);
  const generatedFiles = reply.outputs.map((file, i) =>
    file.origins.length ? generatedFileOf(file, program) : outputs[i]!,
  );
  return new Compilation({
    program,
    rootElements,
    diagnostics,
    generatedFiles,
    rounds: roundsOf(reply, program, generatedFiles, diagnostics),
    output: reply.output,
    allowErrors,
    hasProcessors: options.processors ? options.processors.length > 0 : options.processorPath !== undefined,
    processors: processorFactsOf(reply, setup, options),
    origin: { compiler: options.ecj === undefined ? 'javac' : 'ecj', options: { ...options } },
  });
}

/** Parses the declarations of some sources. The level decides what is a name, but the verdict is the compiler's. */
export function readAsJavacDid(
  sources: readonly NamedSource[],
  setup: Setup,
  options: RunOptions,
): ReadSource[] {
  const parsing = { bodies: 'skip', cache: options.cache ?? true } as const;
  return readSources('javac', sources, { ...parsing, level: levelOf(setup, options) }).map((read, i) =>
    read.unit ? read : readSources('javac', sources[i]!, parsing)[0]!,
  );
}

function processorFactsOf(reply: Compiled, setup: Setup, options: RunOptions): ProcessorFacts {
  const supported = new Map(Object.entries(reply.supportedAnnotations));
  if (reply.processorCount > 0 || options.processors || options.args?.includes('-proc:none'))
    return { supported };
  const option = options.processorPath === undefined ? 'classpath' : 'processorPath';
  return { supported, searchedInVain: { option, entries: pathsOf(setup.processorPath) } };
}

/** The originating elements are found only once there is a program. */
function generatedFileOf(file: Compiled['outputs'][number], program?: Program): GeneratedFile {
  const origins = file.origins.flatMap((origin) => (program && findElement(program, origin)) ?? []);
  return createGeneratedFile(file, Buffer.from(file.bytes, 'base64'), origins, file.text);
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
  const units = new Map(program.units().map((unit) => [unit.file, unit]));
  return reply.diagnostics.map(({ kind, code, message, file: index, offset, line, column, isOfDoclint }) => {
    const file = line > 0 ? sources[index]?.file : undefined;
    const unit = file && units.get(file);
    const diagnostic = createDiagnostic(
      {
        kind: kind === 'OTHER' ? 'NOTE' : kind,
        code,
        message,
        element: (unit && declarationAt(unit, offset)) ?? undefined,
      },
      file ? placeIn(file, offset, line, column) : null,
    );
    return isOfDoclint ? ofDoclint(diagnostic) : diagnostic;
  });
}

/** The compiler's own line and column, unless it saw more than the user wrote, as around a snippet. */
function placeIn(file: SourceFile, at: number, line: number, column: number): Place {
  if (file.asWritten(at).file !== file) return placeAt({ file, at });
  return { file, line, column: column > 0 ? column : file.columnAt(at) };
}
