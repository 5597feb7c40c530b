import { existsSync } from 'node:fs';
import type { Compilation } from '../compilation/compilation.js';
import { isSubtypeOf } from '../compilation/helpers.js';
import type { Source } from '../compilation/sources.js';
import { ElementFilter } from '../model/element/element-filter.js';
import type { TypeElement } from '../model/element/type-element.js';
import { scan } from '../syntax/scanner.js';
import { exportsFor } from './args.js';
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
export async function withCompiledProcessors(
  where: string,
  options: JavacOptions,
  { mayBeOnlyHelpers = false } = {},
): Promise<RunOptions> {
  const entries = options.processors === undefined ? undefined : [options.processors].flat(2);
  if (!entries || entries.every(isName)) return { ...options, processors: entries };

  const sources = entries.filter((entry) => !isName(entry));
  const { folder, names } = await buildOnce(where, sources, options);
  if (names.flat().length === 0 && !mayBeOnlyHelpers) {
    throw new TypeError(
      `${where}: no source in the option processors has a concrete class that implements ${PROCESSOR}.`,
    );
  }
  const { classpath = [], processorPath = classpath } = options;
  let next = 0;
  return {
    ...options,
    processors: entries.flatMap((entry) => (isName(entry) ? entry : names[next++]!)),
    inlineProcessors: names.flat(),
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
  built.set(key, { folder, names });
  return { folder, names };
}

function processorsBySource({ program }: Compilation): string[][] {
  const all = program.units().flatMap(({ classes }) => classes.map(({ element }) => element));
  const words = program.units().flatMap(({ file }) => scan(file.content).tokens.map(({ text }) => text));
  const isPartOfAnother = (type: TypeElement): boolean =>
    all.some((other) => other !== type && isSubtypeOf(other, type.getQualifiedName())) ||
    words.some((word, i) => word === type.getSimpleName() && words[i - 1] === 'new');
  // One that needs arguments and serves no other stays in the list, to be refused rather than passed over.
  const runs = (type: TypeElement): boolean =>
    isProcessor(type) && !(needsArguments(type) && isPartOfAnother(type));
  return program
    .units()
    .map(({ classes }) =>
      classes.filter(({ element }) => runs(element)).map(({ element }) => element.info.binaryName),
    );
}

function needsArguments(type: TypeElement): boolean {
  return ElementFilter.constructorsIn(type.getEnclosedElements()).every(
    (one) => one.getParameters().length > 0,
  );
}

function isProcessor(element: TypeElement): boolean {
  const modifiers = element.getModifiers();
  const standsAlone = element.getNestingKind() === 'TOP_LEVEL' || modifiers.has('STATIC');
  return standsAlone && !modifiers.has('ABSTRACT') && isSubtypeOf(element, PROCESSOR);
}
