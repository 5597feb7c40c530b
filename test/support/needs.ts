import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeEach } from 'vitest';
import { debianJar, jdk17, jdk25 } from './machine.js';

function skipUnless(present, what, maySkip = false) {
  beforeEach(({ skip }) => {
    if (present) return;
    if (process.env.EXPECT_JAVA_NO_SKIP && !maySkip)
      throw new Error(`This run allows no skip, and the test needs ${what}`);
    skip(`needs ${what}`);
  });
}

/** Skips the tests of the enclosing suite where there is no JDK 17. */
export const needsJdk = () => skipUnless(jdk17 !== null, 'JDK 17 (Debian: openjdk-17-jdk-headless)');

/** Skips the tests of the enclosing suite where there is no JDK 25. Not every CI machine can get one. */
export const needsJdk25 = () =>
  skipUnless(jdk25 !== null, 'JDK 25 (set JDK25 to its home)', !!process.env.EXPECT_JAVA_NO_JDK25);

/** For `describe.each`: the JDKs that tests run on. Call `needs()` in the suite. */
export const JDKS = [
  { version: 17, jdk: jdk17, needs: needsJdk },
  { version: 25, jdk: jdk25, needs: needsJdk25 },
];

/** Skips the tests of the enclosing suite where JDK 17's sources are missing. */
export const needsJdkSources = () =>
  skipUnless(jdk17 !== null && existsSync(join(jdk17, 'lib/src.zip')), "Debian's openjdk-17-source");

/** Skips the tests of the enclosing suite where one of Debian's jars is missing. */
export const needsJars = (...names) =>
  skipUnless(
    names.every((name) => existsSync(debianJar(name))),
    `Debian's ${names.join(', ')}`,
  );

/** Skips the tests of the enclosing suite where git is missing. */
export const needsGit = () => skipUnless(spawnSync('git', ['--version']).status === 0, 'git');

/** Skips unless OpenSSL's command can make a certificate. */
export const needsOpenssl = () => skipUnless(spawnSync('openssl', ['version']).status === 0, 'openssl');

const hasTool = (command) =>
  jdk17 !== null &&
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, command)));

/** Skips the tests of the enclosing suite where Maven is missing. On a new machine they download, so allow minutes. */
export const needsMaven = () => skipUnless(hasTool('mvn'), 'Maven and JDK 17 (Debian: maven)');

/** Skips the tests of the enclosing suite where Gradle is missing. */
export const needsGradle = () => skipUnless(hasTool('gradle'), 'Gradle and JDK 17 (Debian: gradle)');
