import type { CompileOptions } from '../compilation/compile.js';
import { checkCategories, LINT } from '../compilation/lint-option.js';
import { BOOLEAN, checkOptions, PATH, PATHS, type OptionRule } from '../compilation/options.js';
import type { Source } from '../compilation/sources.js';
import { checkGroups, type JavacDoclintGroup } from '../doclint/groups.js';
import type { JavacCategory } from '../source/lint.js';

/** The options of `compileWithJavac` and `precompile`. */
export interface JavacOptions extends Omit<CompileOptions, 'processors' | 'bodies' | 'lint' | 'doclint'> {
  /** The categories of `-Xlint` to warn of. */
  readonly lint?: readonly (JavacCategory | 'all')[];
  /** The groups of `-Xdoclint` to check doc comments by. */
  readonly doclint?: readonly JavacDoclintGroup[];
  /** The jars and class folders that hold the processors and what they need. The default is `classpath`. */
  readonly processorPath?: string | readonly string[];
  /** Class names, or Java sources to compile first. Without it, processors are discovered on `processorPath`. */
  readonly processors?: Source | readonly (Source | readonly Source[])[];
  /**
   * `true` keeps the processors' classes loaded while their files are unchanged. It is faster, but static state stays.
   * `false` keeps nothing: no classes between the cases of a suite, and no libraries such as Guava between calls.
   */
  readonly reuseProcessorClasses?: boolean;
  /** Further arguments for javac, such as `-Xlint:all` or `-parameters`. */
  readonly args?: readonly string[];
  /** Arguments for the JVM that runs javac, such as `--add-opens` or `-Xmx`. */
  readonly jvmArgs?: readonly string[];
  /** The jar or jars of Eclipse's compiler, to compile with instead of javac. `args` are then ecj's. */
  readonly ecj?: string | readonly string[];
  /** The home of the JDK. The default is `JAVA_HOME`, or else the JDK on `PATH`. */
  readonly jdk?: string;
  /** javac's `--release`. */
  readonly release?: number;
  /** The milliseconds that javac may take, not counting the start of the JVM. The default is 30,000. */
  readonly timeout?: number;
}

/** Options that have been checked, whose processors are all class names. */
export interface RunOptions extends JavacOptions {
  readonly processors?: readonly string[];
  /** Those of them that were given as source, and so need not be public. */
  readonly inlineProcessors?: readonly string[];
  /** The class of a snippet on `processorPath`, to run in the first round. */
  readonly snippet?: string;
  /** Whether the classes that `reuseProcessorClasses` keeps are those that suites share, and not single calls. */
  readonly isOfSuite?: boolean;
  /** A source to generate in the first round, before any other processor runs. */
  readonly late?: { readonly name: string; readonly content: string };
  /** Classes on the class path that processors get as root elements. */
  readonly classNames?: readonly string[];
  /** The default locale, as a language tag. */
  readonly locale?: string;
  /** The ID of the default time zone. */
  readonly timeZone?: string;
  /** Names a further warm JVM to run on, so that the usual one need not be replaced. */
  readonly sideJvm?: string;
}

const isString = (value: unknown): boolean => typeof value === 'string';
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
const isSource = (value: unknown): boolean =>
  isString(value) || isString((value as { content?: unknown } | null)?.content);

const STRINGS: OptionRule = ['an array of strings', (value) => Array.isArray(value) && value.every(isString)];

const RULES: Record<keyof JavacOptions, OptionRule> = {
  classpath: PATHS,
  processorPath: PATHS,
  processors: [
    'class names or Java sources (processors written in TypeScript run in compile)',
    (value) => [value].flat(2).every(isSource),
  ],
  processorOptions: ['an object or a Map of strings', (value) => isObject(value) && !Array.isArray(value)],
  resources: ['an object or a Map of contents by path', isObject],
  ecj: [
    "the path of ecj's jar, or an array of paths",
    (value) => PATHS[1](value) && [value].flat().some(Boolean),
  ],
  jdk: PATH,
  release: ['a whole number such as 17', Number.isInteger],
  allowErrors: BOOLEAN,
  cache: BOOLEAN,
  reuseProcessorClasses: BOOLEAN,
  lint: LINT,
  doclint: STRINGS,
  args: STRINGS,
  jvmArgs: STRINGS,
  timeout: ['a positive number of milliseconds', (value) => typeof value === 'number' && value > 0],
};

/** Arguments by which javac would see other classes than the model does, or write outside its folder. */
const REFUSED_ARGS: readonly (readonly [RegExp, advice: string])[] = [
  [/^(-cp|-classpath|--class-path|-p|--module-path)$/, 'Use the option classpath.'],
  [/^(-processorpath|--processor-path|--processor-module-path)$/, 'Use the option processorPath.'],
  [/^-processor$/, 'Use the option processors.'],
  [
    /^(-sourcepath|--source-path|--module-source-path|--module|-m)$/,
    'Pass the sources, as sourceDir reads them.',
  ],
  [/^(-d|-s|-h)$/, 'Output stays in memory, in generatedFiles.'],
  [
    /^(--system|-bootclasspath|--boot-class-path|--upgrade-module-path|-Xbootclasspath.*)$/,
    'Use the option jdk or release.',
  ],
  [/^-J/, 'Use the option jvmArgs.'],
];

/** Checks the options that a user passed to `evaluate`. */
export function checkEvaluateOptions(options: unknown): void {
  checkOptions('evaluate', options, { timeout: RULES.timeout, jdk: RULES.jdk, jvmArgs: RULES.jvmArgs });
}

/** Checks the options that a user passed to the function `where`. */
export function checkJavacOptions(where: string, options: JavacOptions): void {
  checkOptions(where, options, RULES);
  checkCategories(where, options.lint ?? [], true);
  if (options.lint?.length && options.ecj !== undefined)
    throw new TypeError(
      `${where} cannot take both lint and ecj, which has categories of its own: pass -warn: in args.`,
    );
  checkGroups(where, options.doclint ?? [], true);
  if (options.doclint?.length && options.ecj !== undefined)
    throw new TypeError(`${where} cannot take both doclint and ecj, since only javac has doclint.`);
  for (const arg of options.args ?? []) {
    const refusal = REFUSED_ARGS.find(([pattern]) => pattern.test(arg.split('=')[0]!));
    if (refusal) throw new TypeError(`${where} does not take ${arg} in args. ${refusal[1]}`);
  }
}
