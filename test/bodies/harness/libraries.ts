import { join } from 'node:path';
import { Archive } from '../../../src/classfile/containers/archive.js';
import { mavenArtifacts } from '../../../src/javac/index.js';
import { referenceJdk } from '../../support/reference-jdk.js';
import type { Program } from './program.js';

/** Real code that javac accepts. It is input only, and never enters the repository. */
export interface Library {
  name: string;
  /** Of its source files, sorted, without `module-info.java`. */
  paths: string[];
  /** Some of the files as a program. The rest of the library is there as class files. */
  programOf(paths: string[]): Program;
}

const JDK_MODULES = ['java.base', 'java.desktop', 'jdk.compiler'];

/** Coordinates, and the release to compile for where a library is no valid Java 17. */
const ARTIFACTS: Record<string, [coordinates: string, release?: number]> = {
  guava: ['com.google.guava:guava:33.5.0-jre'],
  vavr: ['io.vavr:vavr:0.10.4', 8],
  rxjava: ['io.reactivex.rxjava3:rxjava:3.1.12'],
  jool: ['org.jooq:jool:0.9.15', 8],
  streamex: ['one.util:streamex:0.8.3'],
  caffeine: ['com.github.ben-manes.caffeine:caffeine:3.2.2'],
  functionaljava: ['org.functionaljava:functionaljava:5.0'],
  mutiny: ['io.smallrye.reactive:mutiny:2.9.5'],
};

/** Every library. `java.base@25` is that module of JDK 25. */
export const LIBRARY_NAMES = [
  ...Object.keys(ARTIFACTS),
  ...[17, 25].flatMap((release) => JDK_MODULES.map((module) => `${module}@${release}`)),
];

function fromZip(name: string, zip: string, root: string, setting: Partial<Program>): Library {
  const archive = new Archive(zip);
  const read = (path: string) => archive.read(root + path).toString();
  const paths = [...archive.names()]
    .filter((entry) => entry.startsWith(root))
    .map((entry) => entry.slice(root.length))
    // The hyphens leave out module-info, META-INF and the snippets of documentation.
    .filter((path) => /^[\w/]+\/([\w$]+|package-info)\.java$/.test(path))
    .sort();
  return {
    name,
    paths,
    programOf: (some) => ({ ...setting, name, sources: some.map((path) => ({ path, content: read(path) })) }),
  };
}

async function load(name: string): Promise<Library> {
  if (!LIBRARY_NAMES.includes(name))
    throw new Error(`There is no library "${name}". There are ${LIBRARY_NAMES.join(', ')}.`);
  if (Object.hasOwn(ARTIFACTS, name)) {
    const [coordinates, release] = ARTIFACTS[name];
    const [sources, ...classpath] = await mavenArtifacts(`${coordinates}:sources`, coordinates);
    return fromZip(name, sources, '', { classpath, release });
  }
  const [module, release] = name.split('@');
  return fromZip(name, join(referenceJdk(+release), 'lib/src.zip'), `${module}/`, {
    module,
    release: +release,
  });
}

const opened = new Map<string, Promise<Library>>();

/** Opens a library, which Maven may have to fetch first. */
export function openLibrary(name: string): Promise<Library> {
  if (!opened.has(name)) opened.set(name, load(name));
  return opened.get(name);
}

/** The package that a source file is in. */
export const packageOf = (path: string): string => path.split('/').slice(0, -1).join('.');
