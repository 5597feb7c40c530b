// From what Maven or Gradle says of a module to the paths that a test gets.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BuildError } from './build-error.js';
import { digestOf, isWithin } from './files.js';
import type { JavacCall } from './javac-call.js';
import type { Build, ProjectOptions } from './project.js';
import { registersProcessor, registration, unregistered, usesProcessingApi } from './services.js';

/** A module that has just been built. */
export interface BuiltModule {
  readonly folder: string;
  /** Its own class and resource folders. */
  readonly classes: readonly string[];
  /** Its libraries of every scope. */
  readonly libraries: readonly string[];
  /** Those that its classes need to run. */
  readonly runtime: readonly string[];
  /** Each call of javac for it, or why they could not be learned. */
  readonly calls: readonly JavacCall[] | string;
  /** The folder that the build's `clean` removes. */
  readonly target: string;
  /** Where the build writes. It names folders there that it never had reason to create. */
  readonly outputs: readonly string[];
}

/** The paths and settings of a module. Throws a `BuildError` if one of its libraries is missing. */
export function pathsOf(module: BuiltModule, options: ProjectOptions): Omit<Build, 'inputs'> {
  const { folder, classes, calls } = module;
  const call = typeof calls === 'string' ? undefined : decisiveCall(calls);
  const unknown = `There is no telling how the build compiles ${folder}: ${typeof calls === 'string' ? calls : 'it does not call javac for it'}.`;
  const isNeverCompiled = calls.length === 0;
  const role = options.as ?? (isNeverCompiled || classes.some(registersProcessor) ? 'processor' : 'user');
  const classpath = present(module, [...classes, ...(call?.libraries ?? []), ...module.libraries]);
  if (role === 'user') {
    if (!call)
      throw new BuildError(`${unknown} If it is the processor under test, pass { as: 'processor' }.`);
    return { classpath, processorPath: userPath(module, call, options), settings: call.settings };
  }
  // A plug-in of javac would come from the path that the module is compiled with.
  const args = call?.settings.args.filter((arg) => !arg.startsWith('-Xplugin:')) ?? [];
  return {
    classpath,
    processorPath: present(module, [...classes, ...module.runtime]),
    settings: call ? { ...call.settings, args } : unknown,
  };
}

/** A build may compile in several passes. The one that runs processors counts, and that of the tests comes first. */
function decisiveCall(calls: readonly JavacCall[]): JavacCall | undefined {
  const running = calls.filter(runsProcessors);
  return running.find(({ isTest }) => isTest) ?? running[0] ?? calls[0];
}

function runsProcessors({ processors, processorPath }: JavacCall): boolean {
  return processors ? processors.length > 0 : processorPath.some(registersProcessor);
}

/** A path on which javac discovers just the processors that the build runs, in its order. */
function userPath(module: BuiltModule, call: JavacCall, options: ProjectOptions): string[] {
  const copies = join(
    module.target,
    'expect-java',
    digestOf([options.args, options.as, !options.testClasses]),
  );
  rmSync(copies, { recursive: true, force: true });
  const silent = (entries: readonly string[]): string[] =>
    entries.map((entry) => unregistered(entry, copies));

  const given = present(module, call.processorPath);
  const named = call.processors?.length ? [registration(call.processors, copies)] : [];
  // A test may name a processor that the module does not register, or give one as source that uses its classes.
  const mayHoldProcessor =
    options.testClasses || (!options.as && (!runsProcessors(call) || module.classes.some(usesProcessingApi)));
  const own = mayHoldProcessor ? present(module, [...module.classes, ...module.runtime]) : [];
  return [
    ...named,
    ...(call.processors ? silent(given) : given),
    ...silent(own.filter((entry) => !given.includes(entry))),
  ];
}

function present({ folder, outputs }: BuiltModule, entries: readonly string[]): string[] {
  return [...new Set(entries)].filter((entry) => {
    if (existsSync(entry)) return true;
    if (!entry.endsWith('.jar') && outputs.some((output) => isWithin(output, entry))) return false;
    throw new BuildError(
      `The build of ${folder} has ${entry} on a path, but there is no such file or folder.`,
    );
  });
}
