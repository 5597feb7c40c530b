import { BuildError } from '../javac/projects/build-error.js';
import { isPlainObject, optionsArgument } from '../matchers/arguments.js';
import { wrongArgument } from '../model/arguments.js';
import type { CaseOptions, ShardOption, SuiteOptions } from './options.js';

type Eventually<T> = T | PromiseLike<T>;
type WithPromises<Options> = { readonly [Key in keyof Options]: Eventually<Options[Key]> };

/** Options that are not all known when the tests are defined: a promise, a function, or promises among them. */
export type LateSuiteOptions =
  | (WithPromises<CaseOptions> & ShardOption)
  | PromiseLike<WithPromises<CaseOptions>>
  | (() => Eventually<WithPromises<CaseOptions>>);

/** The options of a suite, checked. */
export interface Settings {
  readonly shard: unknown;
  /** Null if they have to be awaited. */
  readonly known: CaseOptions | null;
  /** The options for one case. */
  settle(): Promise<CaseOptions>;
}

const WHERE = 'processorSuite';

/** Reads what was passed to `processorSuite`. A promise that rejects fails the cases, and nothing else. */
export function readSuiteOptions(given: SuiteOptions | LateSuiteOptions, part?: ShardOption): Settings {
  const { shard } = optionsArgument(WHERE, part, ['shard']);
  if (typeof given === 'function')
    return { shard, known: null, settle: untilBuildFails(async () => settled(await given())) };
  if (isPromise(given)) return { shard, known: null, settle: held(Promise.resolve(given).then(settled)) };

  const { shard: own, ...options } = objectOf(given);
  if (own !== undefined && shard !== undefined) throw new TypeError(`${WHERE} got the option 'shard' twice.`);
  const known = Object.values(options).some(isPromise) ? null : (options as CaseOptions);
  return { shard: own ?? shard, known, settle: held(settled(options)) };
}

/** A function gives fresh options to each case, but a build that has failed would only fail again. */
function untilBuildFails<T>(settle: () => Promise<T>): () => Promise<T> {
  let failure: BuildError | undefined;
  return async () => {
    if (failure) throw failure;
    return settle().catch((error: unknown) => {
      if (error instanceof BuildError) failure = error;
      throw error;
    });
  };
}

function held<T>(promise: Promise<T>): () => Promise<T> {
  promise.catch(() => {});
  return () => promise;
}

async function settled(value: unknown): Promise<CaseOptions> {
  const options = objectOf(value);
  if ('shard' in options)
    throw new TypeError(
      `${WHERE} needs 'shard' before the options come. Pass { shard } as the third argument.`,
    );
  const entries = Object.entries(options).map(async ([name, option]) => [name, await option]);
  return Object.fromEntries(await Promise.all(entries)) as CaseOptions;
}

function objectOf(options: unknown): Readonly<Record<string, unknown>> {
  if (isPlainObject(options)) return options;
  throw wrongArgument(WHERE, 'options such as { processors }', options);
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}
