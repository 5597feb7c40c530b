import { posix } from 'node:path';
import { kindOf, versionOf } from '../classfile/containers/files.js';
import { nameSources, type NamedSource } from '../compilation/sources.js';
import { readProcessorOptions, readResources } from '../processing/options.js';
import { releaseIn } from './args.js';
import { crypto } from './builtins.js';
import type { CompileRequest } from './jvm/protocol.js';
import { temporaryPath } from './jvm/temporary.js';
import type { RunOptions } from './options.js';
import { pathsOf, versionsOf, type Setup } from './setup.js';

/** What to ask of the bridge to compile some sources. */
export function requestFor(
  sources: readonly NamedSource[],
  setup: Setup,
  options: RunOptions,
): CompileRequest {
  const { isModular } = setup;
  const [libraries, processorPath, ecj] = [
    pathsOf(setup.classPath),
    pathsOf(setup.processorPath),
    pathsOf(setup.ecj),
  ];
  const resources = [...readResources(options.resources)];
  const args = argsFor(setup, options);
  return {
    folder: [temporaryPath()],
    sourcePath: sources.map(({ path }) => path),
    sourceContent: sources.map(({ content }) => content),
    sourcePackage: sources.map(packageFolderOf),
    resourcePath: resources.map(([path]) => path),
    resourceContent: resources.map(([, content]) => Buffer.from(content).toString('base64')),
    classPath: isModular ? [] : libraries,
    modulePath: isModular ? libraries : [],
    processorPath,
    processorVersions: options.reuseProcessorClasses ? versionsOf(processorPath) : [],
    processorJars: processorPath.filter((path) => kindOf(path) === 'file').map(versionOf),
    keptFor: options.reuseProcessorClasses ? [options.isOfSuite ? 'suites' : 'calls'] : [],
    keepsLibraries: options.reuseProcessorClasses === false ? [] : ['yes'],
    processors: options.processors ?? [],
    inlineProcessors: options.inlineProcessors ?? [],
    discover: options.processors ? [] : ['yes'],
    snippet: options.snippet ? [options.snippet] : [],
    lateName: options.late ? [options.late.name] : [],
    lateContent: options.late ? [options.late.content] : [],
    classNames: options.classNames ?? [],
    locale: options.locale ? [options.locale] : [],
    timeZone: options.timeZone ? [options.timeZone] : [],
    ecj,
    ecjVersions: versionsOf(ecj),
    args: [
      ...args,
      ...(options.processors?.length === 0 && !options.snippet && !options.late ? ['-proc:none'] : []),
      ...[...readProcessorOptions(options.processorOptions)].map(([key, value]) =>
        value === null ? `-A${key}` : `-A${key}=${value}`,
      ),
    ],
    setup: [
      // javac lists a folder afresh each time, but remembers the modules that it found in one.
      isModular || args.some((arg) => arg.startsWith('--patch-module')) ? crypto().randomUUID() : '',
      ...args.filter((arg) => !arg.startsWith('-A')),
      ...[...new Set([...libraries, ...processorPath])]
        .filter((path) => kindOf(path) === 'file')
        .map(versionOf),
    ],
  };
}

function argsFor({ jdk }: Setup, { release, args = [], lint = [], doclint = [], ecj }: RunOptions): string[] {
  const own = [
    ...(release === undefined ? [] : ['--release', String(release)]),
    // Or else the JVM's default charset would decide how sources are read and written.
    ...(args.includes('-encoding') ? [] : ['-encoding', 'UTF-8']),
    // javac would stop at a hundred warnings. A limit in `args` comes later, and so counts.
    ...(lint.length > 0 ? [`-Xlint:${lint.join()}`, '-Xmaxwarns', String(2 ** 31 - 1)] : []),
    ...(doclint.length > 0 ? [`-Xdoclint:${doclint.join()}`] : []),
    ...args,
  ];
  // Left alone, ecj compiles for the latest Java that it knows, which the JDK may not be able to run.
  const hasLevel =
    releaseIn(own, '--release', '-source') !== undefined || own.some((arg) => /^-[\d.]+$/.test(arg));
  return ecj === undefined || hasLevel
    ? own
    : ['-source', String(jdk.version), '-target', String(jdk.version), ...own];
}

/** `p/q` for a source of the package `p.q`, whatever its path. */
function packageFolderOf({ content }: NamedSource): string {
  // The line break keeps a text such as `A.java` from being refused as a path.
  return posix.dirname(nameSources('javac', `${content}\n`)[0]!.path).replace(/^\.$/, '');
}
