import { isDeepStrictEqual } from 'node:util';
import type { Compilation } from '../compilation/compilation.js';
import type { NamedSource } from '../compilation/sources.js';
import { compileWithKeptClasses } from '../javac/compile-with-javac.js';
import type { JavacOptions } from '../javac/options.js';
import { pathsOf, setUp, versionsOf } from '../javac/setup.js';

/** What javac gets for one case. */
export interface Job {
  readonly sources: readonly NamedSource[];
  readonly options: JavacOptions;
}

/** A compilation that was started before its case's turn. */
interface Early {
  readonly state: unknown;
  readonly compilation: Promise<Compilation | null>;
}

/**
 * Compiles the cases of one suite with processor classes that stay loaded. The JVM works on the next case while Node
 * checks this one. A compilation that throws gives null: if the fault is real, a run with fresh classes reports it.
 */
export class KeptRuns {
  #early: Early | null = null;

  /** `next` gives the job that is likely to follow. */
  compile(job: Job, next?: () => Job): Promise<Compilation | null> {
    const early = this.#early;
    const isReady = early !== null && isDeepStrictEqual(early.state, stateOf(job));
    const compilation = isReady ? early.compilation : start(job);
    this.#early = next ? startEarly(next) : null;
    return compilation;
  }
}

function start({ sources, options }: Job): Promise<Compilation | null> {
  return compileWithKeptClasses(sources, options).catch(() => null);
}

function startEarly(next: () => Job): Early | null {
  try {
    const job = next();
    return { state: stateOf(job), compilation: start(job) };
  } catch {
    // A case that cannot be read says so in its own turn.
    return null;
  }
}

/** All that a hook between two cases could change, and that the library knows the compiler to read. */
function stateOf(job: Job): unknown {
  const { classPath, processorPath } = setUp(job.options);
  return [job, versionsOf(pathsOf([...classPath, ...processorPath])), process.cwd(), { ...process.env }];
}
