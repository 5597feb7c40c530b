import { runInThisContext } from 'node:vm';
import { packageFile } from '../../source/package-file.js';

/** The global object of this process or thread. Jest gives each test file another in its place. */
export const realGlobal = runInThisContext('globalThis') as typeof globalThis;

/** A value that all test files of this worker share, although each may load its own copy of this module. */
export function perWorker<T>(name: string, create: () => T): T {
  const shared = realGlobal as unknown as Record<symbol, T | undefined>;
  return (shared[Symbol.for(packageFile(name))] ??= create());
}
