import { isPlainObject, optionsArgument } from '../matchers/arguments.js';
import { wrongArgument } from '../model/arguments.js';
import type { CompilerOptions, ShardOption, SuiteOptions } from './options.js';

type Eventually<T> = T | PromiseLike<T>;
type WithPromises<Options> = { readonly [Key in keyof Options]: Eventually<Options[Key]> };

/** Options that are not all known when the tests are defined: a promise, a function, or promises among them. */
export type LateSuiteOptions =
  | (WithPromises<CompilerOptions> & ShardOption)
  | PromiseLike<WithPromises<CompilerOptions>>
  | (() => Eventually<WithPromises<CompilerOptions>>);

/** The options of a suite, checked. */
export interface Settings {
  readonly shard: unknown;
  /** Null if they have to be awaited. */
  readonly known: CompilerOptions | null;
  /** The options for one case. */
  settle(): Promise<CompilerOptions>;
}

const WHERE = 'processorSuite';

/** Reads what was passed to `processorSuite`. A promise that rejects fails the cases, and nothing else. */
export function readSuiteOptions(given: SuiteOptions | LateSuiteOptions, part?: ShardOption): Settings {
  const { shard } = optionsArgument(WHERE, part, ['shard']);
  if (typeof given === 'function') return { shard, known: null, settle: async () => settled(await given()) };
  if (isPromise(given)) return { shard, known: null, settle: held(Promise.resolve(given).then(settled)) };

  const { shard: own, ...options } = objectOf(given);
  if (own !== undefined && shard !== undefined) throw new TypeError(`${WHERE} got the option 'shard' twice.`);
  const known = Object.values(options).some(isPromise) ? null : (options as CompilerOptions);
  return { shard: own ?? shard, known, settle: held(settled(options)) };
}

function held<T>(promise: Promise<T>): () => Promise<T> {
  promise.catch(() => {});
  return () => promise;
}

async function settled(value: unknown): Promise<CompilerOptions> {
  const options = objectOf(value);
  if ('shard' in options)
    throw new TypeError(
      `${WHERE} needs 'shard' before the options come. Pass { shard } as the third argument.`,
    );
  const entries = Object.entries(options).map(async ([name, option]) => [name, await option]);
  return Object.fromEntries(await Promise.all(entries)) as CompilerOptions;
}

function objectOf(options: unknown): Readonly<Record<string, unknown>> {
  if (isPlainObject(options)) return options;
  throw wrongArgument(WHERE, 'options such as { processors }', options);
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}
