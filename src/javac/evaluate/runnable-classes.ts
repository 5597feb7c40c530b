import { existsSync } from 'node:fs';
import type { Compilation } from '../../compilation/compilation.js';
import { classOutputOf, requireNoErrors, writeFolder } from '../class-folder.js';
import { JavacError } from '../javac-error.js';
import type { JavacOptions } from '../options.js';
import { runJavac } from '../run-javac.js';
import { pathsOf, setUp } from '../setup.js';

const ADVICE = 'Only a compilation without errors can be evaluated.';

const folders = new WeakMap<Compilation, Promise<string>>();

/** The class path on which a compilation's classes run. javac compiles the result of `compile` first, once. */
export async function runnableClassesOf(
  compilation: Compilation,
  jvm: Pick<JavacOptions, 'jdk' | 'jvmArgs'>,
): Promise<string[]> {
  requireNoErrors(compilation, ADVICE);
  const { classpath, release } = compilation.origin.options;
  const libraries = pathsOf(setUp({ ...jvm, classpath, release }, compilation.program.isModular).classPath);
  const known = await folders.get(compilation)?.catch(() => undefined);
  if (known && existsSync(known)) return [known, ...libraries];
  const folder = writeClasses(compilation, jvm);
  folders.set(compilation, folder);
  return [await folder, ...libraries];
}

async function writeClasses(compilation: Compilation, jvm: JavacOptions): Promise<string> {
  const { compiler, options } = compilation.origin;
  const files = classOutputOf(compilation, options.resources);
  if (compiler !== null) {
    if (options.args?.includes('-proc:only')) {
      throw new JavacError('There are no classes to evaluate against, since the compilation had -proc:only.');
    }
    return writeFolder(files);
  }
  const { classpath = [], release } = options;
  const sources = compilation.program.units().map(({ file: { path, content } }) => ({ path, content }));
  const compiled = await runJavac('evaluate', sources, { ...jvm, classpath, release, processors: [] });
  requireNoErrors(compiled, `${ADVICE} These errors are javac's, which also reads the bodies.`);
  return writeFolder([...files, ...classOutputOf(compiled)]);
}
