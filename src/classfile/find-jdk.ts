import { readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { ClassPathError } from './class-file.js';
import { kindOf, reading } from './containers/files.js';

/** An installed JDK. */
export interface Jdk {
  /** The absolute path of the folder that holds `bin` and `lib`. */
  readonly home: string;
  /** Its feature release: 17 for 17.0.2. */
  readonly version: number;
}

const JAVAC = process.platform === 'win32' ? 'javac.exe' : 'javac';
const ADVICE =
  'Install JDK 17 or newer (Debian and Ubuntu: openjdk-17-jdk-headless; elsewhere: Eclipse Temurin), ' +
  'and give its folder as the jdk option or in JAVA_HOME.';

/** Finds the JDK at `jdk`, or else at `JAVA_HOME`, or else on `PATH`. Throws a `ClassPathError` if there is none. */
export function findJdk(jdk?: string): Jdk {
  if (jdk !== undefined) return requireJdk(jdk, 'The jdk option');
  if (process.env.JAVA_HOME) return requireJdk(process.env.JAVA_HOME, 'JAVA_HOME');
  for (const folder of (process.env.PATH ?? '').split(delimiter)) {
    const javac = join(folder, JAVAC);
    const found = kindOf(javac) === 'file' ? jdkAt(dirname(dirname(realpathSync(javac)))) : null;
    if (found) return found;
  }
  throw new ClassPathError(
    `No JDK was found: JAVA_HOME is not set, and no JDK's javac is on PATH. ${ADVICE}`,
  );
}

function requireJdk(path: string, origin: string): Jdk {
  const home = resolve(path);
  // On macOS the home is inside the bundle that people see.
  const found = jdkAt(home) ?? jdkAt(join(home, 'Contents', 'Home'));
  if (found) return found;
  const fault =
    kindOf(home) === null
      ? 'does not exist'
      : `is not a JDK: a JDK has bin/${JAVAC}, and a file named release that gives its version`;
  throw new ClassPathError(`${origin} names ${home}, which ${fault}. ${ADVICE}`);
}

function jdkAt(home: string): Jdk | null {
  const release = join(home, 'release');
  if (kindOf(release) !== 'file' || kindOf(join(home, 'bin', JAVAC)) !== 'file') return null;
  const version = /^JAVA_VERSION="?(?:1\.)?(\d+)/m.exec(
    reading(release, () => readFileSync(release, 'utf8')),
  );
  return version && { home, version: Number(version[1]) };
}
