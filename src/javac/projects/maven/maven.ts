import { join } from 'node:path';
import { os } from '../../builtins.js';
import { textOf } from '../files.js';
import type { Tool } from '../tool.js';

/** Where Maven's errors end, and its advice on its own switches begins. */
const ADVICE = /^\[ERROR\] (-> \[Help 1\]|To see the full stack trace)/;

/** Maven, for `runTool`. */
export const MAVEN: Tool = {
  name: 'Maven',
  command: 'mvn',
  wrapper: 'mvnw',
  home: 'MAVEN_HOME',
  errorLines(lines) {
    const first = lines.findIndex((line) => /^\[(ERROR|FATAL)\]/.test(line));
    if (first < 0) return [];
    const advice = lines.findIndex((line) => ADVICE.test(line));
    const errors = lines
      .slice(first, advice < 0 ? undefined : advice)
      .filter((line) => !/^(\[(INFO|WARNING|DEBUG)\]|(\[ERROR\])?\s*$)/.test(line))
      .map((line) => line.replace(/ -> \[Help \d+\]$/, '').trimEnd());
    // Maven prints a compiler's errors twice.
    return errors.filter((line, index) => !/^\[ERROR\] .+:\[\d/.test(line) || errors.indexOf(line) === index);
  },
};

/** What decides, outside any project, where Maven finds artifacts. */
export function mavenSettings(): unknown {
  const { MAVEN_OPTS, MAVEN_ARGS } = process.env;
  return [MAVEN_OPTS, MAVEN_ARGS, textOf(join(os().homedir(), '.m2', 'settings.xml'))];
}
