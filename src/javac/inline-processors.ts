import { existsSync } from 'node:fs';
import type { Compilation } from '../compilation/compilation.js';
import { isSubtypeOf } from '../compilation/helpers.js';
import type { Source } from '../compilation/sources.js';
import type { TypeElement } from '../model/element/type-element.js';
import { writeClassFolder } from './class-folder.js';
import { perWorker } from './jvm/worker.js';
import type { JavacOptions, RunOptions } from './options.js';
import { runJavac } from './run-javac.js';
import { pathsOf, setUp, versionsOf } from './setup.js';

/** Processors that were compiled from sources. */
interface Built {
  readonly folder: string;
  /** The binary names of the processors in each source. */
  readonly names: readonly (readonly string[])[];
}

const PROCESSOR = 'javax.annotation.processing.Processor';

/** Java text has a space, a brace or a semicolon. */
const isName = (entry: Source): entry is string => typeof entry === 'string' && !/[\s{;]/.test(entry);

/**
 * Compiles the processors that are given as sources, and returns options that name their classes instead.
 * They join the class path too, so they may declare the annotations that they process.
 */
export async function withCompiledProcessors(where: string, options: JavacOptions): Promise<RunOptions> {
  const entries = options.processors === undefined ? undefined : [options.processors].flat(2);
  if (!entries || entries.every(isName)) return { ...options, processors: entries };

  const sources = entries.filter((entry) => !isName(entry));
  const { folder, names } = await buildOnce(where, sources, options);
  const { classpath = [], processorPath = classpath } = options;
  let next = 0;
  return {
    ...options,
    processors: entries.flatMap((entry) => (isName(entry) ? entry : names[next++]!)),
    processorPath: [folder, processorPath].flat(),
    classpath: [classpath, folder].flat(),
  };
}

async function buildOnce(where: string, sources: Source[], options: JavacOptions): Promise<Built> {
  const { jdk, classPath, processorPath } = setUp(options);
  const classpath = [...new Set(pathsOf([...processorPath, ...classPath]))];
  const built = perWorker('inline processors', () => new Map<string, Built>());
  const key = JSON.stringify([sources, jdk, exportsFor(options.jvmArgs ?? []), versionsOf(classpath)]);
  const known = built.get(key);
  if (known && existsSync(known.folder)) return known;

  const { jvmArgs = [], cache } = options;
  const compilation = await runJavac(where, sources, {
    jdk: options.jdk,
    jvmArgs,
    cache,
    classpath,
    processors: [],
    args: exportsFor(jvmArgs),
  });
  const folder = writeClassFolder(compilation);
  const names = processorsBySource(compilation);
  if (names.flat().length === 0) {
    throw new TypeError(
      `${where}: no source in the option processors has a concrete class that implements ${PROCESSOR}.`,
    );
  }
  built.set(key, { folder, names });
  return { folder, names };
}

/** A processor that may use internals of the JDK when it runs must also be compiled against them. */
function exportsFor(jvmArgs: readonly string[]): string[] {
  const grants = jvmArgs.join(' ').matchAll(/--add-(?:opens|exports)[= ](\S+)/g);
  return Array.from(grants, ([, grant]) => `--add-exports=${grant}`);
}

function processorsBySource({ program }: Compilation): string[][] {
  return program.units.map(({ classes }) =>
    classes.filter(({ element }) => isProcessor(element)).map(({ element }) => element.info.binaryName),
  );
}

function isProcessor(element: TypeElement): boolean {
  const modifiers = element.getModifiers();
  const standsAlone = element.getNestingKind() === 'TOP_LEVEL' || modifiers.has('STATIC');
  return standsAlone && !modifiers.has('ABSTRACT') && isSubtypeOf(element, PROCESSOR);
}
