import { join } from 'node:path';
import type { Jdk } from '../../classfile/find-jdk.js';

/** How to start a JVM. */
export interface Launch {
  readonly jdk: Jdk;
  readonly jvmArgs: readonly string[];
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

/** A program with its arguments and environment. */
export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

const OPTION_VARIABLES = ['JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];

const DEFAULTS = [
  // A test run is too short for the optimizing compiler to pay for its work.
  '-XX:TieredStopAtLevel=1',
  // Nothing in the temporary folder, which a JVM that is killed would leave there.
  '-XX:-UsePerfData',
  '-XX:+ExitOnOutOfMemoryError',
  '-Dfile.encoding=UTF-8',
  '-Duser.language=en',
  '-Duser.country=US',
];

/** Defaults that must not be given if the user has made a choice, wherever that was. */
const UNLESS_CHOSEN: readonly (readonly [choice: RegExp, flag: string])[] = [
  [/-XX:\+Use\w+GC\b/, '-XX:+UseSerialGC'],
  [/-Xm[xs]|-XX:(Max|Initial)(HeapSize|RAM)/, '-Xmx512m'],
];

/** The options that a user gives to the JVM, directly or through the environment. */
export function userOptions({ jvmArgs, env }: Launch): string[] {
  return [...OPTION_VARIABLES.map((name) => env[name] ?? ''), ...jvmArgs];
}

/** The `java` command. The user's arguments come after `flags`, and so win over them. */
export function javaCommand(launch: Launch, flags: readonly string[], program: readonly string[]): Command {
  const chosen = userOptions(launch).join(' ');
  const unchosen = UNLESS_CHOSEN.filter(([choice]) => !choice.test(chosen)).map(([, flag]) => flag);
  return {
    file: join(launch.jdk.home, 'bin', 'java'),
    args: [...DEFAULTS, ...unchosen, ...flags, ...launch.jvmArgs, ...program],
    // On Linux the locale decides whether the JVM can open a path that is not ASCII.
    env: { ...launch.env, CLASSPATH: undefined, ...(process.platform === 'linux' && { LC_ALL: 'C.UTF-8' }) },
  };
}
