import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { os } from '../../builtins.js';
import { textOf } from '../files.js';
import { fingerprint } from '../fingerprint.js';
import type { Tool } from '../tool.js';

/** The names of a build's settings. */
export const SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
/** The names of a project's script. */
export const BUILD_FILES = ['build.gradle', 'build.gradle.kts'];

/** Whether a folder has a file by one of some names. */
export const hasAny = (folder: string, names: readonly string[]): boolean =>
  names.some((name) => existsSync(join(folder, name)));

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
  const home = userHome();
  const included = ['gradle.properties', 'init.gradle', 'init.gradle.kts', 'init.d'].map((name) =>
    join(home, name),
  );
  return [process.env.GRADLE_OPTS, home, fingerprint({ included, excluded: [] })];
}

/**
 * Arguments that switch off what would keep our task from looking at all the projects while it runs. As properties,
 * they are no error in versions that lack the feature. The names with `unsafe` are deprecated, which fails a build
 * under `warning.mode=fail`, so they are passed only to a build that uses them itself.
 */
export function featuresOff(root: string): string[] {
  const properties = [root, userHome()].map((folder) => textOf(join(folder, 'gradle.properties')) ?? '');
  const own = [...properties, process.env.GRADLE_OPTS ?? ''].join('\n').replace(/^\s*[#!].*/gm, '');
  const unsafe = own.match(
    /(?<=org\.gradle\.)unsafe\.(configuration-cache|isolated-projects)(?=[\s=:]+true)/gi,
  );
  return [
    'configuration-cache',
    'isolated-projects',
    'configureondemand',
    'parallel',
    ...new Set(unsafe),
  ].map((feature) => `-Dorg.gradle.${feature}=false`);
}

function userHome(): string {
  return process.env.GRADLE_USER_HOME || join(os().homedir(), '.gradle');
}
