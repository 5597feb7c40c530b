import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { mavenArtifacts } from '../../src/javac/index.js';
import { jdk17, jdk25 } from '../support/machine.js';
import { figuresOf, here, run, scratch } from './processes.js';

/** The latest turbine that was tried and runs on JDK 17. */
export const TURBINE = 'com.google.turbine:turbine:0.8.0';

if (!jdk17) throw new Error('The benchmark needs JDK 17, and its sources (Debian: openjdk-17-source).');

const turbineJars = await mavenArtifacts(TURBINE).catch((error: Error) => {
  console.log(`Turbine cannot be had, so its column stays empty: ${error.message.split('\n')[0]}\n`);
  return null;
});
if (!jdk25) console.log('There is no JDK 25, so its column stays empty.\n');

const classes = join(scratch, 'classes');
const withTurbine = [classes, ...(turbineJars ?? [])].join(delimiter);
const sources = ['Asker', 'Peer', 'Javac', ...(turbineJars ? ['Turbine'] : [])].map((name) =>
  here(`${name}.java`),
);
run(join(jdk17, 'bin/javac'), ['-proc:none', '-cp', withTurbine, '-d', classes, ...sources]);

function peer(jdk: string, classPath: string, main: string) {
  return (...args: string[]) => figuresOf(run(join(jdk, 'bin/java'), ['-cp', classPath, main, ...args]));
}

export const javac17 = peer(jdk17, classes, 'Javac');
export const javac25 = jdk25 ? peer(jdk25, classes, 'Javac') : null;
export const turbine = turbineJars && peer(jdk17, withTurbine, 'Turbine');

/** The folder of `java.base`, with only JDK 17's sources of `java.util` and its subpackages in it. */
export function javaUtil(): string {
  const folder = join(scratch, 'jdk');
  if (!existsSync(folder)) {
    mkdirSync(folder);
    run(join(jdk17!, 'bin/jar'), ['xf', join(jdk17!, 'lib/src.zip'), 'java.base/java/util'], folder);
  }
  return join(folder, 'java.base');
}
