import type { Sources } from '../compilation/sources.js';
import { writeClassFolder } from './class-folder.js';
import { withCompiledProcessors } from './inline-processors.js';
import { checkJavacOptions, type JavacOptions } from './options.js';
import { runJavac } from './run-javac.js';

/**
 * Compiles to a temporary folder of class files and resources, and gives its path for `classpath` or
 * `processorPath`. Rejects with a `CompileError` if there are errors. The folder goes when the process ends.
 */
export async function precompile(
  sources: Sources,
  options: Omit<JavacOptions, 'allowErrors'> = {},
): Promise<string> {
  checkJavacOptions('precompile', options);
  const compilation = await runJavac(
    'precompile',
    sources,
    await withCompiledProcessors('precompile', options),
  );
  return writeClassFolder(compilation, options.resources);
}
