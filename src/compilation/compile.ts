import { Program } from '../binder/program.js';
import { syntaxDiagnostics } from '../binder/syntax-diagnostics.js';
import { analyze } from '../checks/analyze.js';
import { openClassPath } from '../classfile/class-path.js';
import { openPlatform } from '../classfile/platform.js';
import { Compilation } from './compilation.js';
import { BOOLEAN, checkOptions, PATH, PATHS, type OptionRule } from './options.js';
import { readSources, type Sources } from './sources.js';

/** The options of `compile`. */
export interface CompileOptions {
  /** Jars and class folders; `lib/*` is every jar in a folder. With a `module-info`, they are the module path. */
  readonly classpath?: string | readonly string[];
  /** The home of a JDK to read the platform from, instead of the bundled signatures of Java 17. */
  readonly jdk?: string;
  /** The release of Java whose API to use. Any but 17 is read from an installed JDK. */
  readonly release?: number;
  /** Hands out the model although there are errors. */
  readonly allowErrors?: boolean;
  /** `skip` does not check the syntax of method bodies, which is faster on large source trees. */
  readonly bodies?: 'check' | 'skip';
  /** `false` keeps syntax trees out of the caches in memory and on disk. */
  readonly cache?: boolean;
}

const RULES: Record<keyof CompileOptions, OptionRule> = {
  classpath: PATHS,
  jdk: PATH,
  release: ['a whole number such as 17', Number.isInteger],
  allowErrors: BOOLEAN,
  bodies: ["'check' or 'skip'", (value) => value === 'check' || value === 'skip'],
  cache: BOOLEAN,
};

/** A program with no sources yet, over the libraries that some options name. */
export function openProgram({
  jdk,
  release,
  classpath = [],
}: Pick<CompileOptions, 'jdk' | 'release' | 'classpath'>): Program {
  const platform = openPlatform({ jdk, release });
  return new Program({ platform, classPath: openClassPath([classpath].flat(), platform.release) });
}

/** Builds the model of some Java sources. Faults in the Java are diagnostics of the result, not exceptions. */
export function compile(sources: Sources, options: CompileOptions = {}): Compilation {
  checkOptions('compile', options, RULES);
  const { bodies = 'check', cache = true, allowErrors = false } = options;
  const read = readSources('compile', sources, { bodies, cache });
  const program = openProgram(options);
  const rootElements = program.add(read.flatMap(({ file, unit }) => (unit ? [{ file, tree: unit }] : [])));
  // As in javac, a syntax error ends the compilation: what follows from it would only be noise.
  const syntaxErrors = read.flatMap(({ file, problems }) => syntaxDiagnostics(file, problems));
  const diagnostics = syntaxErrors.length ? syntaxErrors : analyze(program);
  return new Compilation({
    program,
    rootElements,
    diagnostics,
    generatedFiles: [],
    rounds: [],
    output: '',
    allowErrors,
  });
}
