import { types } from 'node:util';
import { wrongArgument } from '../model/arguments.js';
import type { FileData } from './file-objects.js';
import { isOptionKey, isRelativePath } from './names.js';
import type { Processor } from './processor.js';

/** Values by name, in a plain object or a Map. */
export type Table<Value> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;

/** The options of `compile` that are about processors. */
export interface ProcessingOptions {
  /** The processors, in the order in which annotations are offered to them. */
  readonly processors?: readonly Processor[];
  /** What javac takes as `-Akey=value`. Null is a key with no value. */
  readonly processorOptions?: Table<string | null>;
  /** The files that `Filer.getResource` finds, by path. */
  readonly resources?: Table<FileData> | readonly { readonly path: string; readonly content: FileData }[];
}

/** Checks the shape of each processor. */
export function checkProcessors(processors: readonly unknown[]): void {
  for (const [index, processor] of processors.entries()) {
    const expected = faultOf(processor);
    if (expected) throw wrongArgument('compile', `processors[${index}] to ${expected}`, processor);
  }
}

function faultOf(processor: unknown): string | null {
  if (typeof processor === 'function') return 'be an instance, not a class or function: call it, or use new';
  if (typeof processor === 'string')
    return "be an object; a processor written in Java needs compileWithJavac from 'expect-java/javac'";
  const methods = Object(processor) as Record<string, unknown>;
  const missing = [
    ...['getSupportedAnnotationTypes', 'process'],
    ...['init', 'getSupportedOptions', 'getSupportedSourceVersion'].filter(
      (name) => methods[name] !== undefined,
    ),
  ].find((name) => typeof methods[name] !== 'function');
  return missing ? `have a method ${missing}()` : null;
}

/** Checks `processorOptions`, and gives them as a processor sees them. */
export function readProcessorOptions(table: Table<unknown> = {}): Map<string, string | null> {
  return new Map(
    entriesOf(table).map(([key, value]) => {
      if (typeof key !== 'string' || !isOptionKey(key))
        throw wrongArgument(
          'compile',
          'each key of processorOptions to be identifiers separated by dots',
          key,
        );
      if (typeof value !== 'string' && value !== null)
        throw wrongArgument('compile', `the processor option '${key}' to be a string or null`, value);
      return [key, value || null];
    }),
  );
}

/** Checks `resources`, and gives them by path. */
export function readResources(resources: ProcessingOptions['resources'] = {}): Map<string, FileData> {
  const entries = Array.isArray(resources)
    ? resources.map((file): [unknown, unknown] => [file?.path, file?.content])
    : entriesOf(resources as Table<unknown>);
  return new Map(
    entries.map(([path, data]) => {
      if (typeof path !== 'string' || !isRelativePath(path))
        throw wrongArgument(
          'compile',
          "each resource to have a relative path such as 'META-INF/a.txt'",
          path,
        );
      if (typeof data !== 'string' && !types.isUint8Array(data))
        throw wrongArgument('compile', `the resource '${path}' to be a string or a Uint8Array`, data);
      return [path, data];
    }),
  );
}

function entriesOf(table: Table<unknown>): [unknown, unknown][] {
  return types.isMap(table) ? [...table] : Object.entries(table);
}
