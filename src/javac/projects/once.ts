import { BuildError } from './build-error.js';
import { now } from './clock.js';
import { withLock, type Lock } from './lock.js';
import { StoredRecord } from './records.js';

/** Work for a build tool, whose result is kept. */
export interface Job<T> {
  /** All that the result depends on, apart from what `isCurrent` checks. */
  readonly key: unknown;
  /** Jobs with the same lock take turns. */
  readonly lock: string;
  isCurrent(stored: T): boolean;
  run(lock: Lock, outdated: T | null): Promise<T>;
}

interface Failure {
  readonly time: number;
  readonly message: string;
  readonly output: string;
}

/** The stored result of a job, which is run first if need be. Workers that ask meanwhile share its result or failure. */
export async function once<T>(job: Job<T>): Promise<T> {
  const asked = now();
  const result = new StoredRecord<T>(job.key);
  const failure = new StoredRecord<Failure>(['failure', job.key]);
  return withLock(job.lock, async (lock) => {
    const stored = result.read();
    if (stored && job.isCurrent(stored)) return stored;
    const failed = failure.read();
    if (failed && failed.time > asked && failed.time <= now())
      throw new BuildError(failed.message, failed.output);
    try {
      const fresh = await job.run(lock, stored);
      result.write(fresh);
      return fresh;
    } catch (error) {
      if (error instanceof BuildError)
        failure.write({ time: now(), message: error.message, output: error.output });
      throw error;
    }
  });
}
