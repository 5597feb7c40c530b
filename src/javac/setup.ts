import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ClassPathError, type ClassContainer } from '../classfile/class-file.js';
import { openClassPath } from '../classfile/class-path.js';
import { kindOf, versionOf } from '../classfile/containers/files.js';
import { findJdk, type Jdk } from '../classfile/find-jdk.js';
import { openModulePath } from '../classfile/module-path.js';
import { releaseIn } from './args.js';
import { JavacError } from './javac-error.js';
import type { JavacOptions } from './options.js';
import { asModule } from './projects/automatic-modules.js';

/** The JDK and the libraries that some options name, found and checked. */
export interface Setup {
  readonly jdk: Jdk;
  /** The release of the platform's API. */
  readonly release: number;
  /** Whether the sources declare a module, so that `classPath` is the module path. */
  readonly isModular: boolean;
  readonly classPath: readonly ClassContainer[];
  readonly processorPath: readonly ClassContainer[];
  /** Empty for javac. */
  readonly ecj: readonly ClassContainer[];
}

const OLDEST_JDK = 17;

/** Finds the JDK and opens the paths. Throws a `ClassPathError` for what is missing. */
export function setUp(options: JavacOptions, isModular = false): Setup {
  const jdk = findJdk(options.jdk);
  if (jdk.version < OLDEST_JDK) {
    throw new ClassPathError(
      `The JDK at ${jdk.home} is version ${jdk.version}. Install JDK ${OLDEST_JDK} or newer, and give its folder as the jdk option or in JAVA_HOME.`,
    );
  }
  const release = options.release ?? releaseIn(options.args ?? [], '--release') ?? jdk.version;
  if (release > jdk.version) {
    throw new JavacError(
      `Release ${release} needs JDK ${release} or newer, but the JDK at ${jdk.home} is version ${jdk.version}. Give another as the jdk option or in JAVA_HOME.`,
    );
  }
  const libraries = [options.classpath ?? []].flat();
  const classPath = isModular
    ? openModulePath(libraries.map(asModule), release)
    : openClassPath(libraries, release);
  const processorPath =
    options.processorPath === undefined ? classPath : openClassPath([options.processorPath].flat(), release);
  const ecj = openClassPath([options.ecj ?? []].flat(), release);
  return { jdk, release, isModular, classPath, processorPath, ecj };
}

/** The paths of some class-path entries. */
export function pathsOf(containers: readonly ClassContainer[]): string[] {
  return containers.map(({ location }) => location);
}

/** Texts that stand for jars and for the files in folders, as they now are. */
export function versionsOf(entries: readonly string[]): string[] {
  const filesOf = (entry: string): string[] =>
    kindOf(entry) === 'folder'
      ? readdirSync(entry, { recursive: true, encoding: 'utf8' }).map((name) => join(entry, name))
      : [entry];
  return entries
    .flatMap(filesOf)
    .filter((path) => kindOf(path) === 'file')
    .map(versionOf);
}
