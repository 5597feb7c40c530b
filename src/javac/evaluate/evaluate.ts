import { rmSync } from 'node:fs';
import { isCompilation, type Compilation } from '../../compilation/compilation.js';
import { wrongArgument } from '../../model/arguments.js';
import { runtimeFlagsIn } from '../args.js';
import { faultOf } from '../javac-error.js';
import { checkEvaluateOptions, type JavacOptions } from '../options.js';
import { askJvm, DEFAULT_TIMEOUT } from '../run-javac.js';
import { pathsOf, setUp } from '../setup.js';
import { compileSnippet, readSnippet } from './compile-snippet.js';
import { runnableClassesOf } from './runnable-classes.js';
import { headerOf } from './snippet.js';
import { resultOf } from './values.js';

/** The options of `evaluate`. */
export interface EvaluateOptions {
  /** The milliseconds that the Java may run, not counting its compilation. The default is 30,000. */
  readonly timeout?: number;
  /** The home of the JDK to run on. The default is the compilation's. */
  readonly jdk?: string;
  /** Arguments for the JVM. The default is the compilation's. */
  readonly jvmArgs?: readonly string[];
}

/**
 * The value of a Java expression, or of statements that `return`, run against a compilation's classes in the
 * package of its first source. Static state is fresh for each call. Rejects with a `JavaException` if the Java
 * throws, and with a `CompileError` if it, or the compilation, has errors.
 */
export async function evaluate<T = unknown>(
  compilation: Compilation,
  java: string,
  options: EvaluateOptions = {},
): Promise<T> {
  if (!isCompilation(compilation)) {
    throw wrongArgument(
      'evaluate',
      'the result of compile, or the awaited result of compileWithJavac',
      compilation,
    );
  }
  const snippet = readSnippet('evaluate', java);
  checkEvaluateOptions(options);
  const given: JavacOptions = compilation.origin.options;
  const { timeout = DEFAULT_TIMEOUT, jdk = given.jdk, jvmArgs: ownArgs = given.jvmArgs ?? [] } = options;
  const flags = runtimeFlagsIn(given.args ?? []);
  const jvm = { jdk, jvmArgs: [...flags, ...ownArgs] };

  const classpath = await runnableClassesOf(compilation, jvm);
  const setup = setUp({ jdk, classpath });
  const first = compilation.program.units().find(({ tree }) => !tree.module);
  const { packageName, imports } = headerOf(first?.file.content ?? '');
  const { className, folder } = await compileSnippet(
    snippet,
    { packageName, imports: [...imports, 'import java.util.*;'], parameters: '' },
    {
      ...jvm,
      classpath,
      args: flags.includes('--enable-preview') ? [...flags, `--source=${setup.jdk.version}`] : flags,
    },
  );
  try {
    const request = { snippet: [className], classPath: [folder, ...pathsOf(setup.classPath)] };
    const result = await askJvm(request, setup, { ...jvm, timeout });
    if (!('evaluated' in result)) throw faultOf(result, timeout, 'evaluation');
    return resultOf(result.evaluated!, result.output, compilation.program) as T;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
