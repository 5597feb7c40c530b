import type { CompileOptions } from '../compilation/compile.js';
import type { Processor } from '../processing/processor.js';
import type { JavacOptions } from './options.js';

/** The options for many compilations with processors that are written in TypeScript: those of `compile`. */
export interface TypeScriptOptions extends Omit<CompileOptions, 'processors'> {
  /** The processors, or a function that makes fresh ones for each compilation. */
  readonly processors: readonly Processor[] | (() => readonly Processor[]);
}

/** Options for our own engine or for a real compiler, whichever suits the processors. */
export type CompilerOptions = TypeScriptOptions | JavacOptions;

/** Whether the processors are written in Java. */
export function usesJavac(options: CompilerOptions): options is JavacOptions {
  const isJava = (value: unknown): boolean => typeof value === 'string' || 'content' in Object(value);
  const { processorPath, ecj } = options as { processorPath?: unknown; ecj?: unknown };
  return (processorPath ?? ecj) !== undefined || [options.processors].flat(2).some(isJava);
}

/** The processors for one compilation. `where` is the function that the user called. */
export function freshProcessors(where: string, options: TypeScriptOptions): readonly Processor[] {
  const processors = typeof options.processors === 'function' ? options.processors() : options.processors;
  if (!processors || processors.length === 0)
    throw new TypeError(`${where} needs the option 'processors', with at least one, or 'processorPath'.`);
  return processors;
}
