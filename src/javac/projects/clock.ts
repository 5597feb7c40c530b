// The real time and timers, which a test's fake ones leave alone.
import timers from 'node:timers';
import { runInNewContext } from 'node:vm';

const { setInterval, clearInterval, setTimeout } = timers;
let realDate: DateConstructor | undefined;

/** Milliseconds since 1970. */
export const now = (): number => (realDate ??= runInNewContext('Date') as DateConstructor).now();

/** Resolves after some milliseconds. */
export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Calls `tick` at an interval for as long as `work` takes. */
export async function ticking<T>(interval: number, tick: () => void, work: () => Promise<T>): Promise<T> {
  const timer = setInterval(tick, interval);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
