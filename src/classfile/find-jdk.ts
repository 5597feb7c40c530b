import type { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join, resolve } from 'node:path';
import { BoundedCache } from '../source/bounded-cache.js';
import { ClassPathError } from './class-file.js';
import { kindOf, reading, versionOf } from './containers/files.js';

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
const SECONDS_TO_ANSWER = 60;
/** A user's options could stop the JVM, or make it wait for a debugger. */
const NO_JVM_OPTIONS = {
  JAVA_TOOL_OPTIONS: undefined,
  _JAVA_OPTIONS: undefined,
  JDK_JAVAC_OPTIONS: undefined,
};

const answers = new BoundedCache<string, string>(16);

/** Finds the JDK at `jdk`, or else at `JAVA_HOME`, or else on `PATH`. Throws a `ClassPathError` if there is none. */
export function findJdk(jdk?: string): Jdk {
  if (jdk !== undefined) return requireJdk(jdk, 'The jdk option');
  if (process.env.JAVA_HOME) return requireJdk(process.env.JAVA_HOME, 'JAVA_HOME');
  for (const folder of (process.env.PATH ?? '').split(delimiter)) {
    const found = folder && jdkBehind(resolve(folder, JAVAC));
    if (found) return found;
  }
  throw new ClassPathError(
    `No JDK was found: JAVA_HOME is not set, and no JDK's javac is on PATH. ${ADVICE}`,
  );
}

function requireJdk(path: string, origin: string): Jdk {
  const home = resolve(path);
  // On macOS the home is inside the bundle that people see.
  const found = jdkAt(home) ?? jdkAt(join(home, 'Contents', 'Home')) ?? jdkBehind(join(home, 'bin', JAVAC));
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

/** The JDK that a `javac` runs, whether it is the JDK's own, a link to that, or a shim. */
function jdkBehind(javac: string): Jdk | null {
  if (kindOf(javac) !== 'file') return null;
  const linked = jdkAt(dirname(dirname(realpathSync(javac))));
  if (linked || !isExecutable(javac)) return linked;
  // A shim chooses by the folder and the environment that it runs in.
  const key = JSON.stringify([versionOf(javac), process.cwd(), process.env]);
  const home = answers.get(key, () => askForHome(javac));
  // Java 8 names the JRE inside its JDK.
  return home ? (jdkAt(home) ?? jdkAt(dirname(home))) : null;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Empty if it does not say. Throws if it fails, as another JDK would not be the one that the user chose. */
function askForHome(javac: string): string {
  // Loaded here, since few processes get this far.
  const run = createRequire(import.meta.url)('node:child_process').spawnSync as typeof spawnSync;
  const { error, status, stdout, stderr } = run(javac, ['-J-XshowSettings:properties', '-version'], {
    encoding: 'utf8',
    env: { ...process.env, ...NO_JVM_OPTIONS },
    timeout: SECONDS_TO_ANSWER * 1000,
  });
  const output = `${stderr ?? ''}${stdout ?? ''}`;
  const home = /^\s*java\.home = (.+?)\r?$/m.exec(output)?.[1];
  if (home !== undefined || (!error && status === 0)) return home ?? '';
  const reason = error?.message ?? (output.trim().slice(0, 500) || `exit status ${status}`);
  throw new ClassPathError(`${javac} failed when asked which JDK it runs: ${reason}\n${ADVICE}`);
}
