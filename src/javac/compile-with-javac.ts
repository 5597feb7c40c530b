import type { Compilation } from '../compilation/compilation.js';
import type { Sources } from '../compilation/sources.js';
import { withCompiledProcessors } from './inline-processors.js';
import { checkJavacOptions, type JavacOptions } from './options.js';
import { runJavac } from './run-javac.js';

/**
 * Compiles on a real javac, with processors written in Java. Faults in the sources are diagnostics of the
 * result. A processor that throws, hangs or ends the JVM rejects with a `JavacError`.
 */
export async function compileWithJavac(sources: Sources, options: JavacOptions = {}): Promise<Compilation> {
  checkJavacOptions('compileWithJavac', options);
  return runJavac('compileWithJavac', sources, await withCompiledProcessors('compileWithJavac', options));
}

/** The same, with the processor classes that the cases of suites share. */
export async function compileWithKeptClasses(sources: Sources, options: JavacOptions): Promise<Compilation> {
  checkJavacOptions('compileWithJavac', options);
  const named = await withCompiledProcessors('compileWithJavac', options);
  return runJavac('compileWithJavac', sources, { ...named, reuseProcessorClasses: true, isOfSuite: true });
}
