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

function isJdk17(home) {
  const release = join(home, 'release');
  const complete = existsSync(join(home, 'bin/javac')) && existsSync(release);
  return complete && /^JAVA_VERSION="17[."]/m.test(readFileSync(release, 'utf8'));
}

/** The home of an installed JDK 17, or null. EXPECT_JAVA_NODE_ONLY acts as a machine that has only Node. */
export const jdk17 = process.env.EXPECT_JAVA_NODE_ONLY ? null : (jdkHomes().find(isJdk17) ?? null);

/** Where Debian installs a jar. JARS names another folder. */
export const debianJar = (name) =>
  join(process.env.EXPECT_JAVA_NODE_ONLY ? '/nonexistent' : (process.env.JARS ?? '/usr/share/java'), name);
