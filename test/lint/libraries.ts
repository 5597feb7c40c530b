import { Archive } from '../../src/classfile/containers/archive.js';
import { mavenArtifacts } from '../../src/javac/index.js';
import type { Program } from './harness.js';

/** The coordinates of a library, and of what it needs beside its own dependencies. Its code never enters the repository. */
type Library = readonly [coordinates: string, ...extras: string[]];

/** The rules were fixed against these. */
export const TUNING: Record<string, Library> = {
  'commons-collections4': ['org.apache.commons:commons-collections4:4.4'],
  guava: ['com.google.guava:guava:33.5.0-jre'],
  'commons-beanutils': [
    'commons-beanutils:commons-beanutils:1.8.3',
    'commons-collections:commons-collections:3.2.2',
  ],
  'commons-lang3': ['org.apache.commons:commons-lang3:3.12.0'],
  streamex: ['one.util:streamex:0.8.3'],
  rhino: ['org.mozilla:rhino:1.7.14'],
  mutiny: ['io.smallrye.reactive:mutiny:2.9.5'],
};

/** These were only measured. Once a rule is fixed against one, it belongs above. */
export const HELD_OUT: Record<string, Library> = {
  'jackson-databind': ['com.fasterxml.jackson.core:jackson-databind:2.17.2'],
  'protobuf-java': ['com.google.protobuf:protobuf-java:3.25.5'],
  gson: ['com.google.code.gson:gson:2.11.0'],
  junit: ['junit:junit:4.13.2'],
  'commons-digester': ['commons-digester:commons-digester:1.8.1'],
  'antlr-runtime': ['org.antlr:antlr-runtime:3.5.3', 'org.antlr:stringtemplate:3.2.1'],
  'commons-math': ['org.apache.commons:commons-math:2.2'],
};

const SUPPRESSION = /@(java\.lang\.)?SuppressWarnings\s*\(("[^"\n]*"|\/\/.*|\/\*[^]*?\*\/|[^)"/])*\)/g;

/** The sources of a library with their suppressions blanked out, so that every line stays where it is. */
export async function openLibrary(name: string, release: number): Promise<Program> {
  const libraries = { ...TUNING, ...HELD_OUT };
  if (!Object.hasOwn(libraries, name))
    throw new Error(`There is no library "${name}". There are ${Object.keys(libraries).join(', ')}.`);
  const [coordinates, ...extras] = libraries[name];
  const [jar, ...classpath] = await mavenArtifacts(`${coordinates}:sources`, coordinates, ...extras);
  const archive = new Archive(jar);
  const blanked = (text: string) => text.replace(SUPPRESSION, (found) => found.replace(/\S/g, ' '));
  const sources = [...archive.names()]
    // The hyphens leave out module-info and META-INF.
    .filter((path) => /^[\w/]+\/([\w$]+|package-info)\.java$/.test(path))
    .sort()
    .map((path) => ({ path, content: blanked(archive.read(path).toString()) }));
  return { name: `${name} at ${release}`, sources, release, classpath, isLinted: true };
}
