import type { Compilation } from '../compilation/compilation.js';
import { nameSources, readSources, type ReadSource, type Sources } from '../compilation/sources.js';
import { faultOf } from './javac-error.js';
import { exchange } from './jvm/warm-jvm.js';
import { toCompilation } from './model/to-compilation.js';
import type { RunOptions } from './options.js';
import { requestFor, setUp } from './setup.js';

const DEFAULT_TIMEOUT = 30_000;
/** Node fires a longer timer at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Compiles once on the warm JVM, for the public function `where`. */
export async function runJavac(where: string, sources: Sources, options: RunOptions): Promise<Compilation> {
  const { jvmArgs = [], timeout = DEFAULT_TIMEOUT, cache = true } = options;
  const setup = setUp(options);
  const named = nameSources(where, sources);
  if (named.length === 0) throw new TypeError(`${where} needs at least one source.`);

  let read: ReadSource[] | undefined;
  const parse = (): ReadSource[] => (read ??= readSources(where, named, { bodies: 'skip', cache }));
  const result = await exchange(
    { jdk: setup.jdk, jvmArgs, cwd: process.cwd(), env: process.env },
    {
      request: requestFor(named, setup, options),
      timeout: Math.min(timeout, LONGEST_TIMEOUT),
      meanwhile: parse,
    },
  );
  if (!('diagnostics' in result)) throw faultOf(result, timeout);
  return toCompilation(result, parse(), setup, options);
}
