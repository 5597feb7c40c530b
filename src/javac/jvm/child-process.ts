import type * as ChildProcess from 'node:child_process';
import { createRequire } from 'node:module';

/** Node's module, loaded on first need, so that a test that starts no JVM does not wait for it. */
export function childProcess(): typeof ChildProcess {
  return createRequire(import.meta.url)('node:child_process') as typeof ChildProcess;
}
