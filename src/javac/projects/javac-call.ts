// Reads the arguments that a build gives javac.
import { delimiter, resolve } from 'node:path';
import { BuildError } from './build-error.js';
import { textOf } from './files.js';

/** How a build calls javac. */
export interface JavacCall {
  readonly isTest: boolean;
  /** The class path and the module path. */
  readonly libraries: string[];
  /** Where javac loads processors from. */
  readonly processorPath: string[];
  /** The processors that run, or null for all that `processorPath` registers. */
  readonly processors: string[] | null;
  readonly settings: Settings;
}

/** The options of `compileWithJavac` that stand for the rest of a call. */
export interface Settings {
  /** The build's `--release`, if it has one. */
  readonly release?: number;
  /** Its `-A` options. One without a value is null. */
  readonly processorOptions: Record<string, string | null>;
  /** Its other arguments, but for paths and for those of javac's own JVM. */
  readonly args: string[];
}

/** The options that are not passed on as they are, by their first name. Each takes a value. */
const TAKEN = [
  ['-classpath', '-cp', '--class-path'],
  ['--module-path', '-p'],
  ['-processorpath', '--processor-path', '--processor-module-path'],
  ['-processor'],
  ['--release'],
  ['-sourcepath', '--source-path', '--module-source-path', '--module', '-m', '-d', '-s', '-h'],
  ['--system', '-bootclasspath', '--boot-class-path', '--upgrade-module-path'],
  ['--patch-module', '--module-version', '--add-reads'],
];
const DROPPED = /^(-J|-Xbootclasspath|-XDuseUnsharedTable|-proc:(none|full)$|$)/;
/** From this JDK on, javac looks for processors on the class path only when it is asked to. */
const EXPLICIT_PROCESSING = 23;

/** Sorts the arguments of a call of javac in the folder `cwd`. The `jdk` matters only without a processor path. */
export function readJavacCall(
  line: readonly string[],
  cwd: string,
  { isTest = false, jdk = 0 } = {},
): JavacCall {
  const rest = line.flatMap((arg) => (arg.startsWith('@') ? argumentsIn(resolve(cwd, arg.slice(1))) : arg));
  const mode = rest.filter((arg) => arg.startsWith('-proc:')).at(-1);
  const taken = new Map<string, string>();
  const processorOptions: Settings['processorOptions'] = {};
  const args: string[] = [];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, name = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(arg)!;
    const option = TAKEN.find((names) => names.includes(name))?.[0];
    if (option) taken.set(option, value ?? rest.shift() ?? '');
    else if (name.startsWith('-A')) processorOptions[name.slice(2)] = value || null;
    else if (!DROPPED.test(arg)) args.push(arg);
  }

  const pathOf = (option: string): string[] =>
    (taken.get(option) ?? '').split(delimiter).flatMap((entry) => (entry ? resolve(cwd, entry) : []));
  const isAsked = mode !== undefined || taken.has('-processorpath') || taken.has('-processor');
  const isOff = mode === '-proc:none' || (jdk >= EXPLICIT_PROCESSING && !isAsked);
  const release = taken.has('--release') ? { release: Number(taken.get('--release')) } : {};
  return {
    isTest,
    libraries: [...pathOf('-classpath'), ...pathOf('--module-path')],
    processorPath: pathOf(taken.has('-processorpath') ? '-processorpath' : '-classpath'),
    processors: isOff ? [] : (taken.get('-processor')?.split(',').filter(Boolean) ?? null),
    settings: { ...release, processorOptions, args },
  };
}

function argumentsIn(file: string): string[] {
  const text = textOf(file);
  if (text === null) throw new BuildError(`The build gives javac the file ${file}, which cannot be read.`);
  const unquoted = (_: string, __: string, inside: string): string => inside.replace(/\\(.)/g, '$1');
  return (text.match(/#.*|(?:(["'])(?:\\.|(?!\1).)*\1|\S)+/g) ?? [])
    .filter((word) => !word.startsWith('#'))
    .map((word) => word.replace(/(["'])((?:\\.|(?!\1).)*)\1/g, unquoted));
}
