import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const DEBIAN_JVMS = '/usr/lib/jvm';

function jdkHomes() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'javac'))
    .filter(existsSync)
    .map((javac) => dirname(dirname(realpathSync(javac))));
  const installed = existsSync(DEBIAN_JVMS)
    ? readdirSync(DEBIAN_JVMS).map((name) => join(DEBIAN_JVMS, name))
    : [];
  return [process.env.JAVA_HOME, ...onPath, ...installed].filter(Boolean);
}

function isJdk(version, home) {
  const release = join(home, 'release');
  const complete = existsSync(join(home, 'bin/javac')) && existsSync(release);
  return complete && new RegExp(`^JAVA_VERSION="${version}[."]`, 'm').test(readFileSync(release, 'utf8'));
}

/** EXPECT_JAVA_NODE_ONLY acts as a machine that has only Node. */
function installedJdk(version) {
  if (process.env.EXPECT_JAVA_NODE_ONLY) return null;
  const named = process.env[`JDK${version}`];
  if (named && !isJdk(version, named))
    throw new Error(`JDK${version} names ${named}, which is no JDK ${version}`);
  return named || (jdkHomes().find((home) => isJdk(version, home)) ?? null);
}

/** The home of an installed JDK 17, or null. JDK17 names one. */
export const jdk17 = installedJdk(17);

/** The home of an installed JDK 25, or null. JDK25 names one. */
export const jdk25 = installedJdk(25);

/** Where Debian installs a jar. JARS names another folder. */
export const debianJar = (name) =>
  join(process.env.EXPECT_JAVA_NODE_ONLY ? '/nonexistent' : (process.env.JARS ?? '/usr/share/java'), name);
