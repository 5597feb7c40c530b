import { performance } from 'node:perf_hooks';
import { realGlobal } from '../javac/jvm/worker.js';

const QUIET_TIME = 5000;

/** Gives a function that writes to standard error what is being done, but only once in some seconds. */
export function progressPrinter(subject: string): (doing: string) => void {
  let last = performance.now();
  return (doing) => {
    if (performance.now() - last < QUIET_TIME) return;
    last = performance.now();
    realGlobal.process.stderr.write(`expect-java: varying ${subject}: ${doing}\n`);
  };
}
