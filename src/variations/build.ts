import type { Compilation } from '../compilation/compilation.js';
import type { CompileOptions } from '../compilation/compile.js';
import type { NamedSource } from '../compilation/sources.js';
import type { Compiled } from '../javac/jvm/protocol.js';
import type { RunOptions } from '../javac/options.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { GeneratedFile } from '../processing/generated-file.js';

/** The inputs of one compilation, apart from the processors and the user's options. */
export interface Build {
  readonly sources: readonly NamedSource[];
  /** A source that another processor generates in the first round. */
  readonly late?: RunOptions['late'];
  /** Whether to warn of what is deprecated. */
  readonly warnsOfDeprecation?: boolean;
  /** For a real compiler: its options, given those of the user. */
  readonly adjust?: (options: RunOptions) => RunOptions;
}

/** A compilation that came to a verdict. */
export interface Run {
  readonly kind: 'ran';
  readonly compilation: Compilation;
  /** Those of bodies included. */
  readonly diagnostics: readonly Diagnostic[];
  /** What the user's processors made. */
  readonly files: readonly GeneratedFile[];
  /** All that a real compiler told. */
  readonly reply?: Compiled;
}

/** A compilation with no verdict: a processor `crashed`, or the compiler was `unable` to run. */
export interface Failure {
  readonly kind: 'crashed' | 'unable';
  readonly error: Error;
  /** The cause, with its stack trace. */
  readonly text: string;
}

/** What came of a build. */
export type Outcome = Run | Failure;

/** Runs the user's processors, on the compiler that suits them. */
export interface Driver {
  /** The options of the real compiler; null for processors in TypeScript. */
  readonly java: RunOptions | null;
  /** How our own engine sees the same platform and libraries. */
  readonly libraries: Pick<CompileOptions, 'classpath' | 'jdk' | 'release' | 'cache'>;
  /** With `keepsClasses`, Java processors may have the static state that an earlier run left. */
  run(build: Build, keepsClasses?: boolean): Promise<Outcome>;
}

/** The errors of a run. */
export function errorsOf({ diagnostics }: Run): Diagnostic[] {
  return diagnostics.filter(({ kind }) => kind === 'ERROR');
}

/** Whether a build compiled. */
export function compiles(outcome: Outcome): outcome is Run {
  return outcome.kind === 'ran' && errorsOf(outcome).length === 0;
}

/** Whether a file is the source that stands for another processor's output. */
export function isLateSource({ late }: Build, { kind, path }: GeneratedFile): boolean {
  return kind === 'SOURCE' && path === `${late?.name.replaceAll('.', '/')}.java`;
}

/** A compiler needs a source, even if all that it works on is generated or compiled. */
export const EMPTY_SOURCE: NamedSource = { path: 'Empty.java', content: '\n' };
