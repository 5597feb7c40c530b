import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { kindOf } from '../../classfile/containers/files.js';
import { BOOLEAN, checkOptions } from '../../compilation/options.js';
import { pathArgument } from '../../compilation/source-files.js';
import { noteInput } from '../../source/inputs.js';
import { BuildError } from './build-error.js';
import { now } from './clock.js';
import { isWithin } from './files.js';
import { fingerprint, wasTouchedAfter, type FileSet } from './fingerprint.js';
import type { Settings } from './javac-call.js';
import type { Lock } from './lock.js';
import { once } from './once.js';

/** The paths of a built module, which are options of `compileWithJavac` and `processorSuite`. */
export interface ProjectPaths {
  /** The module's classes and resources, and its dependencies of every scope. */
  readonly classpath: string[];
  /** For a processor, its classes and what they need to run. For a user of processors, those of its build. */
  readonly processorPath: string[];
}

/** The paths of a built module, and the settings with which its build compiles it. */
export interface ProjectSettings extends ProjectPaths, Settings {}

/** The options of `mavenProject` and `gradleProject`. */
export interface ProjectOptions {
  /** Further arguments for the build tool, such as `--offline` or `-Pprofile`. */
  readonly args?: readonly string[];
  /** Also compiles the module's tests, and puts them and their libraries on both paths. */
  readonly testClasses?: boolean;
  /**
   * Whether the module is the processor under test, or is compiled with processors. By default it is the first
   * if its own classes register a processor.
   */
  readonly as?: 'processor' | 'user';
  /** Also gives the `release`, `processorOptions` and `args` with which the build compiles the module. */
  readonly settings?: boolean;
}

/** What a build made, and from what. */
export interface Build extends ProjectPaths {
  readonly inputs: FileSet;
  /** The module's settings, or why they are unknown. */
  readonly settings: Settings | string;
}

/** How to build a module. */
export interface Recipe {
  /** All that the build depends on, apart from the project's files. */
  readonly key: unknown;
  /** The folder of the whole build. Its modules share output, so they are built in turn. */
  readonly root: string;
  /** The inputs that are known without a build. */
  readonly mainInputs: readonly string[];
  build(lock: Lock): Promise<Build>;
}

interface Fingerprints {
  readonly inputPrint: string;
  readonly outputPrint: string;
  /** False if an input changed while the tool ran, so that there is no telling which version it read. */
  readonly isSettled: boolean;
}

/** Checks the arguments of the function `where`, and gives the real path of the module's folder. */
export function moduleFolder(where: string, dir: string | URL, options: ProjectOptions): string {
  const folder = resolve(pathArgument(where, dir));
  checkOptions(where, options, {
    args: [
      'an array of strings',
      (value) => Array.isArray(value) && value.every((arg) => typeof arg === 'string'),
    ],
    testClasses: BOOLEAN,
    as: ["'processor' or 'user'", (value) => value === 'processor' || value === 'user'],
    settings: BOOLEAN,
  });
  const kind = kindOf(folder);
  if (kind === 'folder') return realpathSync.native(folder);
  throw new BuildError(
    `${where} needs the folder of a module, but ${folder} ${kind ? 'is a file' : 'does not exist'}.`,
  );
}

/** The last build of a module, or a new one unless its inputs and outputs are as that left them. */
export async function builtProject({ key, root, mainInputs, build }: Recipe): Promise<Build> {
  watch(mainInputs);
  const current = await once<Build & Fingerprints>({
    key: ['build', key, process.env.JAVA_HOME],
    lock: root,
    isCurrent: (last) =>
      last.isSettled &&
      entriesOf(last).every((entry) => existsSync(entry)) &&
      last.inputPrint === fingerprint(last.inputs) &&
      last.outputPrint === outputPrintOf(last, root),
    async run(lock, last) {
      watch(last?.inputs.included ?? []);
      const before = last && fingerprint(last.inputs);
      const start = now();
      const built = await build(lock);
      const { inputs } = built;
      const inputPrint = fingerprint(inputs);
      const isSettled = inputPrint === before || !wasTouchedAfter(inputs, start);
      return { ...built, inputPrint, isSettled, outputPrint: outputPrintOf(built, root) };
    },
  });
  watch(current.inputs.included);
  return current;
}

/** In watch mode, the tests are to run again when these change, and most of all after a failed build. */
function watch(paths: readonly string[]): void {
  for (const path of new Set(paths)) if (existsSync(path)) noteInput(path, 'all');
}

/** What the caller gets of a build. */
export function resultOf(
  { classpath, processorPath, settings }: Build,
  options: ProjectOptions,
): ProjectPaths {
  if (!options.settings) return { classpath, processorPath };
  if (typeof settings === 'string') throw new BuildError(settings);
  return { classpath, processorPath, ...settings };
}

const entriesOf = ({ classpath, processorPath }: ProjectPaths): string[] => [...classpath, ...processorPath];

/** Resources count by name alone, since a build may stamp them with its time. */
function outputPrintOf(paths: ProjectPaths, root: string): string {
  const included = entriesOf(paths).filter((entry) => kindOf(entry) === 'folder' || isWithin(root, entry));
  return fingerprint({ included, excluded: [] }, (file) => /\.(class|jar)$/.test(file));
}
