import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ClassPathError, type ClassContainer } from '../classfile/class-file.js';
import { openClassPath } from '../classfile/class-path.js';
import { kindOf, versionOf } from '../classfile/containers/files.js';
import { findJdk, type Jdk } from '../classfile/find-jdk.js';
import { BUNDLED_RELEASE } from '../classfile/platform/bundle-format.js';
import type { NamedSource } from '../compilation/sources.js';
import { readProcessorOptions, readResources } from '../processing/options.js';
import { crypto } from './builtins.js';
import type { Request } from './jvm/protocol.js';
import type { JavacOptions, RunOptions } from './options.js';

/** The JDK and the libraries that some options name, found and checked. */
export interface Setup {
  readonly jdk: Jdk;
  /** The release of the platform's API. */
  readonly release: number;
  readonly classPath: readonly ClassContainer[];
  readonly processorPath: readonly ClassContainer[];
}

const OLDEST_JDK = 17;

/** Finds the JDK and opens the paths. Throws a `ClassPathError` for what is missing. */
export function setUp(options: JavacOptions): Setup {
  const jdk = findJdk(options.jdk);
  if (jdk.version < OLDEST_JDK) {
    throw new ClassPathError(
      `The JDK at ${jdk.home} is version ${jdk.version}. Install JDK ${OLDEST_JDK} or newer, and give its folder as the jdk option or in JAVA_HOME.`,
    );
  }
  const release = options.release ?? releaseIn(options.args ?? []) ?? jdk.version;
  const classPath = openClassPath([options.classpath ?? []].flat(), release);
  const processorPath =
    options.processorPath === undefined ? classPath : openClassPath([options.processorPath].flat(), release);
  return { jdk, release, classPath, processorPath };
}

function releaseIn(args: readonly string[]): number | undefined {
  const release = /(?:^|\0)--release[=\0](\d+)/.exec(args.join('\0'));
  return release ? Number(release[1]) : undefined;
}

/** The options of `openPlatform` for the platform that javac sees. The bundled one is the quickest to open. */
export function platformOptions(
  { jdk, release }: Setup,
  options: JavacOptions,
): { jdk?: string; release: number } {
  return release === BUNDLED_RELEASE && options.jdk === undefined ? { release } : { jdk: jdk.home, release };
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

/** What to ask of the bridge. */
export function requestFor(sources: readonly NamedSource[], setup: Setup, options: RunOptions): Request {
  const isModular = sources.some(({ path }) => /(^|[/\\])module-info\.java$/.test(path));
  const libraries = pathsOf(setup.classPath);
  const resources = [...readResources(options.resources)];
  const args = [
    ...(options.release === undefined ? [] : ['--release', String(options.release)]),
    ...(options.args ?? []),
  ];
  return {
    sourcePath: sources.map(({ path }) => path),
    sourceContent: sources.map(({ content }) => content),
    resourcePath: resources.map(([path]) => path),
    resourceContent: resources.map(([, content]) => Buffer.from(content).toString('base64')),
    classPath: isModular ? [] : libraries,
    modulePath: isModular ? libraries : [],
    processorPath: pathsOf(setup.processorPath),
    processorVersions: options.reuseProcessorClasses ? versionsOf(pathsOf(setup.processorPath)) : [],
    processors: options.processors ?? [],
    args: [
      ...args,
      ...(options.processors?.length === 0 ? ['-proc:none'] : []),
      ...[...readProcessorOptions(options.processorOptions)].map(([key, value]) =>
        value === null ? `-A${key}` : `-A${key}=${value}`,
      ),
    ],
    setup: [
      // javac lists a folder afresh each time, but remembers the modules that it found in one.
      isModular ? crypto().randomUUID() : '',
      ...args.filter((arg) => !arg.startsWith('-A')),
      ...libraries.map((path) => (kindOf(path) === 'file' ? versionOf(path) : path)),
    ],
  };
}
