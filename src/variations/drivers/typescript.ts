import { runInNewContext } from 'node:vm';
import { compile } from '../../compilation/compile.js';
import { freshProcessors, type TypeScriptOptions } from '../../javac/either-compiler.js';
import { DEFAULT_TIMEOUT } from '../../javac/run-javac.js';
import { ProcessorError } from '../../processing/exceptions.js';
import type { Filer } from '../../processing/filer.js';
import type { Processor } from '../../processing/processor.js';
import { LimitError } from '../../source/limits.js';
import { isLateSource, type Build, type Driver, type Failure, type Outcome } from '../build.js';

const FRAMES_SHOWN = 8;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Runs processors written in TypeScript, on our own engine. */
export function typeScriptDriver(options: TypeScriptOptions, timeout = DEFAULT_TIMEOUT): Driver {
  const { classpath, jdk, release, cache } = options;
  return {
    java: null,
    libraries: { classpath, jdk, release, cache },
    run: async (build) => run(build, options, timeout),
  };
}

function run(build: Build, options: TypeScriptOptions, timeout: number): Outcome {
  const processors = [...(build.late ? [generatorOf(build.late)] : []), ...freshProcessors('vary', options)];
  const lint = build.warnsOfDeprecation ? (['deprecation'] as const) : options.lint;
  try {
    const compilation = guarded(timeout, () => compile(build.sources, { ...options, processors, lint }));
    const files = compilation.generatedFiles.filter((file) => !isLateSource(build, file));
    return { kind: 'ran', compilation, diagnostics: compilation.verdict(), files };
  } catch (error) {
    return failureOf(error, timeout);
  }
}

function generatorOf({ name, content }: NonNullable<Build['late']>): Processor {
  let filer: Filer | null = null;
  return {
    name: 'another processor',
    getSupportedAnnotationTypes: () => ['*'],
    init: (environment) => void (filer = environment.getFiler()),
    process() {
      const writer = filer?.createSourceFile(name).openWriter();
      writer?.write(content);
      writer?.close();
      filer = null;
    },
  };
}

/** Processors run on this thread, so a loop or an exit of theirs would take the other variations with it. */
function guarded<T>(timeout: number, work: () => T): T {
  const { exit } = process;
  process.exit = (code) => {
    throw new Error(`It called process.exit(${code ?? ''}).`);
  };
  try {
    return runInNewContext(
      'work()',
      { work },
      { timeout: Math.min(Math.ceil(timeout), LONGEST_TIMEOUT), displayErrors: false },
    ) as T;
  } finally {
    process.exit = exit;
  }
}

function failureOf(error: unknown, timeout: number): Failure {
  if (error instanceof ProcessorError) {
    const frames = error.stack?.match(/^\s+at .*/gm) ?? [];
    return { kind: 'crashed', error, text: [error.message, ...frames.slice(0, FRAMES_SHOWN)].join('\n') };
  }
  if (error instanceof LimitError) return { kind: 'crashed', error, text: error.message };
  if ((error as NodeJS.ErrnoException | null)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
  const text = `The compilation timed out after ${timeout} ms. If no processor hangs, raise the option timeout.`;
  return { kind: 'crashed', error: new Error(text), text };
}
