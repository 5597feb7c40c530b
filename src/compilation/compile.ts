import { enter, type ParsedSource } from '../binder/enter.js';
import { Program } from '../binder/program.js';
import { syntaxDiagnostics } from '../binder/syntax-diagnostics.js';
import { analyze } from '../checks/analyze.js';
import { openClassPath } from '../classfile/class-path.js';
import type { Libraries } from '../classfile/elements/library.js';
import { openModulePath } from '../classfile/module-path.js';
import { openPlatform } from '../classfile/platform.js';
import { doclintDiagnostics } from '../doclint/doclint.js';
import { checkGroups, type DoclintGroup } from '../doclint/groups.js';
import { leaveOutLombok } from '../lombok/awaiting.js';
import { dependsOnLombok } from '../lombok/mending.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { NONE } from '../model/lazy.js';
import {
  checkProcessors,
  readProcessorOptions,
  readResources,
  type ProcessingOptions,
} from '../processing/options.js';
import { Processing, type Processed, type ProcessingRequest } from '../processing/processing.js';
import { resourceFinder } from '../processing/resources.js';
import type { LintCategory } from '../source/lint.js';
import type { ParseOptions } from '../syntax/parse.js';
import { BODY_MODES, withBodies } from './bodies.js';
import { Compilation } from './compilation.js';
import { checkCategories, LINT, requireBodiesFor } from './lint-option.js';
import { BOOLEAN, checkOptions, PATH, PATHS, type OptionRule } from './options.js';
import { readSources, type Sources } from './sources.js';

/** The options of `compile`. */
export interface CompileOptions extends ProcessingOptions {
  /** Jars and class folders; `lib/*` is every jar in a folder. With a `module-info`, they are the module path. */
  readonly classpath?: string | readonly string[];
  /** The home of a JDK to read the platform from, instead of the bundled signatures. Its own release is the default. */
  readonly jdk?: string;
  /** The API and language level, as javac's `--release`. 8, 11, 17, 21 and 25 are bundled; others need a JDK. */
  readonly release?: number;
  /** Hands out the model although there are errors. */
  readonly allowErrors?: boolean;
  /**
   * What `diagnostics` cover of the bodies of methods and initializers: nothing, their syntax, or their meaning
   * too. Left out, it is their syntax, and `toCompile()` checks their meaning when it is called.
   */
  readonly bodies?: 'skip' | 'syntax' | 'check';
  /** The categories of javac's `-Xlint` to warn of. With any, bodies are checked unless `bodies` says otherwise. */
  readonly lint?: readonly LintCategory[];
  /** The groups of javac's `-Xdoclint` to check doc comments by. What they find has the code of a processor's message. */
  readonly doclint?: readonly DoclintGroup[];
  /** `false` keeps syntax trees out of the caches in memory and on disk. */
  readonly cache?: boolean;
}

const isTable = (value: unknown): boolean =>
  /^\[object (Object|Map)]$/.test(Object.prototype.toString.call(value));

const RULES: Record<keyof CompileOptions, OptionRule> = {
  classpath: PATHS,
  jdk: PATH,
  release: ['a whole number such as 17', Number.isInteger],
  allowErrors: BOOLEAN,
  bodies: ["'skip', 'syntax' or 'check'", (value) => BODY_MODES.some((mode) => mode === value)],
  lint: LINT,
  doclint: ["an array such as ['reference', 'syntax', 'html']", Array.isArray],
  cache: BOOLEAN,
  processors: ['an array of processors', Array.isArray],
  processorOptions: ['an object or a Map of strings', isTable],
  resources: ['an object or a Map of contents by path', (value) => isTable(value) || Array.isArray(value)],
};

const mayCompile = (found: Diagnostic): boolean => found.kind !== 'ERROR' || dependsOnLombok(found);

function openLibraries({ jdk, release, classpath }: CompileOptions, openPath = openClassPath): Libraries {
  const platform = openPlatform({ jdk, release });
  return {
    platform,
    classPath: classpath === undefined ? NONE : openPath([classpath].flat(), platform.release),
  };
}

function processingRequest(
  options: CompileOptions,
  { platform, classPath }: Libraries,
  parsing: ParseOptions,
): ProcessingRequest {
  return {
    processors: options.processors ?? NONE,
    options: readProcessorOptions(options.processorOptions),
    findResource: resourceFinder(readResources(options.resources), classPath),
    release: platform.release,
    parsing,
  };
}

/**
 * Builds the model of some Java sources, and runs any processors on it. Faults in the Java are diagnostics of
 * the result, not exceptions. If a processor throws, so does this, with a `ProcessorError`.
 */
export function compile(sources: Sources, options: CompileOptions = {}): Compilation {
  checkOptions('compile', options, RULES);
  const { lint = NONE, bodies = lint.length > 0 ? 'check' : undefined } = options;
  if (lint.length > 0) {
    checkCategories('compile', lint, false);
    requireBodiesFor(lint, bodies ?? 'check');
  }
  const { cache = true, allowErrors = false, processors = NONE, doclint = NONE } = options;
  if (doclint.length > 0) checkGroups('compile', doclint, false);
  if (processors.length > 0) checkProcessors(processors);
  const libraries = openLibraries(options);
  const parsing: ParseOptions = {
    bodies: bodies === 'check' ? 'build' : (bodies ?? 'syntax'),
    cache,
    level: libraries.platform.level,
  };
  const request =
    processors.length > 0 || options.processorOptions || options.resources
      ? processingRequest(options, libraries, parsing)
      : null;
  const read = readSources('compile', sources, parsing);
  const isModular = read.some(({ unit }) => unit?.module);
  const program = new Program(
    isModular ? openLibraries(options, openModulePath) : libraries,
    undefined,
    lint.length > 0 ? new Set(lint) : undefined,
  );
  const parsed: ParsedSource[] = [];
  // As in javac, a syntax error ends the compilation: what follows from it would only be noise.
  const syntaxErrors: Diagnostic[] = [];
  read.forEach(({ file, unit, problems }) => {
    if (unit) parsed.push({ file, tree: unit });
    if (problems.length > 0) syntaxErrors.push(...syntaxDiagnostics(file, problems));
  });
  const rootElements = enter(program, parsed);
  leaveOutLombok(program);
  const { rounds, diagnostics, supported }: Processed =
    request && processors.length && !syntaxErrors.length
      ? new Processing(program, request).run(rootElements)
      : { rounds: NONE, diagnostics: syntaxErrors.length ? syntaxErrors : analyze(program) };
  const hasErrors = diagnostics.some(({ kind }) => kind === 'ERROR');
  // After an error in the syntax or in processing, javac reads no body.
  const isStopped = syntaxErrors.length > 0 || (processors.length > 0 && hasErrors);
  const generatedFiles = rounds.length ? rounds.flatMap((round) => round.generatedFiles) : NONE;
  const found =
    doclint.length > 0 && !isStopped
      ? [...diagnostics, ...doclintDiagnostics(program, doclint, bodies !== 'skip')]
      : diagnostics;
  return new Compilation({
    program,
    rootElements,
    diagnostics: bodies === 'check' && !isStopped ? withBodies(program, found) : found,
    hasUncheckedBodies: bodies === undefined && (!hasErrors || diagnostics.every(mayCompile)),
    generatedFiles,
    rounds,
    output: '',
    allowErrors,
    hasProcessors: processors.length > 0,
    processors: supported && { supported },
    origin: { compiler: null, options: { ...options } },
  });
}
