import type { Compilation } from '../compilation/compilation.js';
import { readSources, type Sources } from '../compilation/sources.js';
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
  // javac checks the bodies.
  const read = readSources(where, sources, { bodies: 'skip', cache });
  if (read.length === 0) throw new TypeError(`${where} needs at least one source.`);
  const result = await exchange(
    { jdk: setup.jdk, jvmArgs, cwd: process.cwd(), env: process.env },
    requestFor(read, setup, options),
    Math.min(timeout, LONGEST_TIMEOUT),
  );
  if (!('diagnostics' in result)) throw faultOf(result, timeout);
  return toCompilation(result, read, setup, options);
}
