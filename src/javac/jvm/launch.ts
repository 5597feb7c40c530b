import { join } from 'node:path';
import type { Jdk } from '../../classfile/find-jdk.js';
import { os } from '../builtins.js';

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
  // Nothing in the temporary folder, which a JVM that is killed would leave there.
  '-XX:-UsePerfData',
  '-XX:+ExitOnOutOfMemoryError',
  // So that a processor's output is the same on every machine.
  '-Dfile.encoding=UTF-8',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Dline.separator=\n',
  // A test's assertions are on, as under Surefire and Gradle. Those of the compilers are not the user's concern.
  '-ea',
  '-da:com.sun.tools.javac...',
  '-da:org.eclipse.jdt...',
];

/** Flags for speed, each with the choice of the user's that it gives way to. */
const TUNING: readonly (readonly [flag: string, choice: RegExp])[] = [
  // A test run is too short for the optimizing compiler to pay for its work.
  ['-XX:TieredStopAtLevel=1', /-XX:.?Tiered/],
  ['-XX:+UseSerialGC', /-XX:\+Use\w+GC\b/],
  // Fresh processor classes would otherwise bring on a full collection every few calls.
  ['-XX:MetaspaceSize=96m', /MetaspaceSize/],
  ['-Xmx512m', /-Xm[xsn]|-XX:(Max|Initial|Min)(HeapSize|RAM)/],
];

/** The options that a user gives to the JVM, directly or through the environment. */
export function userOptions({ jvmArgs, env }: Launch): string[] {
  return [...OPTION_VARIABLES.map((name) => env[name] ?? ''), ...jvmArgs];
}

/** The same launch with none of the user's options, for work that is not the user's. */
export function withoutUserOptions(launch: Launch): Launch {
  const unset = [...OPTION_VARIABLES, 'JDK_JAVAC_OPTIONS'].map((name) => [name, undefined]);
  return { ...launch, jvmArgs: [], env: { ...launch.env, ...Object.fromEntries(unset) } };
}

/** Whether a debugger may hold the JVM for as long as it likes. */
export function isDebugged(launch: Launch): boolean {
  return /-agentlib:jdwp|-Xrunjdwp/.test(userOptions(launch).join(' '));
}

/** The flags for speed that suit the user's options, as far as those can be seen. */
export function tuningFor(launch: Launch): string[] {
  const chosen = userOptions(launch).join(' ');
  return TUNING.filter(([, choice]) => !choice.test(chosen)).map(([flag]) => flag);
}

/** A JVM that crashes would write its reports into the user's project. */
function crashReportFlags(): string[] {
  return [`-XX:ErrorFile=${join(os().tmpdir(), 'hs_err_pid%p.log')}`, '-XX:-DumpReplayDataOnError'];
}

/** The `java` command. The user's arguments come after `flags`, and so win over them. */
export function javaCommand(launch: Launch, flags: readonly string[], program: readonly string[]): Command {
  return {
    file: join(launch.jdk.home, 'bin', 'java'),
    args: [...DEFAULTS, ...crashReportFlags(), ...flags, ...launch.jvmArgs, ...program],
    // On Linux the locale decides whether the JVM can open a path that is not ASCII.
    env: { ...launch.env, CLASSPATH: undefined, ...(process.platform === 'linux' && { LC_ALL: 'C.UTF-8' }) },
  };
}
