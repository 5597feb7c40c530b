import { withCompiledProcessors } from '../../javac/inline-processors.js';
import { JavacError } from '../../javac/javac-error.js';
import { checkJavacOptions, type JavacOptions, type RunOptions } from '../../javac/options.js';
import { compileAndReply } from '../../javac/run-javac.js';
import { setUp } from '../../javac/setup.js';
import { isLateSource, type Build, type Driver, type Outcome } from '../build.js';
import { hasStackTrace } from '../compare/trouble.js';

/** A warning about a variation itself, such as an annotation that nobody claims, must not end the processing. */
const WARNINGS_AS_ERRORS = ['-Werror', '-failOnWarning'];

/** Runs processors written in Java, on a real compiler. */
export async function javaDriver(given: JavacOptions): Promise<Driver> {
  checkJavacOptions('vary', given);
  const args = given.args?.filter((arg) => !WARNINGS_AS_ERRORS.includes(arg));
  const java = await withCompiledProcessors('vary', { ...given, args });
  const { jdk, release } = setUp(java);
  return {
    java,
    libraries: { classpath: java.classpath, jdk: jdk.home, release, cache: java.cache },
    run: (build, keepsClasses = false) =>
      run(build, { ...optionsFor(build, java), reuseProcessorClasses: keepsClasses }),
  };
}

function optionsFor({ late, warnsOfDeprecation, adjust }: Build, user: RunOptions): RunOptions {
  // ecj warns unless it is told not to.
  const lint = warnsOfDeprecation && user.ecj === undefined ? ['-Xlint:deprecation'] : [];
  const options = { ...user, late, args: [...(user.args ?? []), ...lint] };
  return adjust?.(options) ?? options;
}

async function run(build: Build, options: RunOptions): Promise<Outcome> {
  try {
    const { compilation, reply } = await compileAndReply('vary', build.sources, options);
    const files = compilation.generatedFiles.filter(
      (file, i) => !reply.outputs[i]!.isCompiled && !isLateSource(build, file),
    );
    return { kind: 'ran', compilation, diagnostics: compilation.diagnostics, files, reply };
  } catch (error) {
    if (!(error instanceof JavacError)) throw error;
    // A processor that throws while it is loaded as a service is refused with its trace.
    const isCrash =
      error.culprit === 'processor' || (error.culprit === 'set-up' && hasStackTrace(error.message));
    return { kind: isCrash ? 'crashed' : 'unable', error, text: error.message };
  }
}
