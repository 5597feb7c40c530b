import { join } from 'node:path';
import { os } from '../../builtins.js';
import { fingerprint } from '../fingerprint.js';
import type { Tool } from '../tool.js';

/** An error of javac or of Kotlin's compiler, which Gradle passes on before its own report. */
const COMPILER_ERROR = /^(\S.*:\d+: )?error: |^e: /;

/** Gradle, for `runTool`. */
export const GRADLE: Tool = {
  name: 'Gradle',
  command: 'gradle',
  wrapper: 'gradlew',
  home: 'GRADLE_HOME',
  errorLines(lines) {
    const errors: string[] = [];
    let isKept = false;
    let isReport = false;
    for (const line of lines) {
      isReport ||= line.startsWith('FAILURE: ');
      if (isReport ? /^\* (Where|What went wrong):/.test(line) : COMPILER_ERROR.test(line)) isKept = true;
      else if (
        isReport
          ? /^(\* |FAILURE: |BUILD FAILED)/.test(line)
          : /^(\d+ errors?$|> Task |:\w)|: warning: /.test(line)
      )
        isKept = false;
      if (isKept && line.trim()) errors.push(line);
    }
    return errors;
  },
};

/** What decides, outside any project, how Gradle builds. */
export function gradleSettings(): unknown {
  const { GRADLE_OPTS, GRADLE_USER_HOME } = process.env;
  const home = GRADLE_USER_HOME || join(os().homedir(), '.gradle');
  const included = ['gradle.properties', 'init.gradle', 'init.gradle.kts', 'init.d'].map((name) =>
    join(home, name),
  );
  return [GRADLE_OPTS, home, fingerprint({ included, excluded: [] })];
}
