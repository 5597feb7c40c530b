import { JavaLevel } from '../../src/source/releases.js';
import { jdk17, jdk25 } from './machine.js';

/** The home of the JDK whose javac is the reference at a release. Throws where it is missing. */
export function referenceJdk(release: number): string {
  const version = new JavaLevel(release).javac;
  const home = version === 17 ? jdk17 : jdk25;
  if (home === null)
    throw new Error(`Release ${release} needs JDK ${version}. Set JDK${version} to its home.`);
  return home;
}

/**
 * The options under which a JVM of that JDK compiles many small programs soonest. With `--release`, each compilation
 * opens ct.sym, and its finalizer would keep that alive through a collection. JDK 17 cannot switch finalizers off.
 */
export function quickJvm(jdk: string): string[] {
  return [
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    ...(jdk === jdk25 ? ['--finalization=disabled'] : []),
  ];
}
