import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { debianJar } from '../../support/machine.js';
import { referenceJdk } from '../../support/reference-jdk.js';
import { atRelease, type Case, filesBelow, type Source } from './cases.js';
import { inTemporaryFolder } from './files.js';
import { runJdkTool } from './javac.js';

const MODULE = 'java.base';
const SAMPLING = { pairs: ['15000'], share: ['0.15'] };

/** Guava, and the jars that hold its annotations. */
export const GUAVA_JARS = ['guava.jar', 'jsr305.jar', 'error_prone_annotations.jar', 'checker-qual.jar'];

/** The sets of packages of the JDK that are compared as source input, each with its subpackages. */
export const JDK_PACKAGES = [['java.util'], ['java.time', 'java.io', 'java.lang.invoke']];

/** The sources of packages of java.base and their subpackages, from the src.zip of JDK 17 or 25. */
export function jdkSources(packages: string[], version = 17): Promise<Source[]> {
  const jdk = referenceJdk(version);
  return inTemporaryFolder(async (folder) => {
    const entries = packages.map((name) => `${MODULE}/${name.replaceAll('.', '/')}/`);
    await runJdkTool(jdk, 'jar', ['xf', join(jdk, 'lib/src.zip'), ...entries], folder);
    const root = join(folder, MODULE);
    return filesBelow(root, '.java').map((file) => ({
      path: relative(root, file).replaceAll(sep, '/'),
      content: readFileSync(file, 'utf8'),
    }));
  });
}

/** Packages of the JDK as source input. */
export async function jdkCase(packages: string[], version = 17): Promise<Case> {
  const name = `libraries/${packages.join('+')}`;
  const sources = await jdkSources(packages, version);
  return atRelease({ name, settings: { patch: [MODULE], ...SAMPLING }, sources, library: [] }, version);
}

/** All classes of Guava, read from its jar. */
export async function guavaCase(): Promise<Case> {
  const entries = (await runJdkTool(referenceJdk(17), 'jar', ['tf', debianJar('guava.jar')])).split(/\r?\n/);
  const topLevel = entries.filter((entry) => /^[\w/]+\.class$/.test(entry)).sort();
  const inspect = topLevel.map((entry) => entry.slice(0, -'.class'.length).replaceAll('/', '.'));
  const sources = [{ path: 'Empty.java', content: 'class Empty {}' }];
  return {
    name: 'libraries/guava',
    settings: { classpath: GUAVA_JARS, inspect, ...SAMPLING },
    sources,
    library: [],
  };
}
