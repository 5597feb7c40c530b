import { appendFileSync, mkdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crypto, os } from '../builtins.js';
import { now, sleep, ticking } from './clock.js';
import { digestOf, textOf } from './files.js';

const POLL = 50;
const HEARTBEAT = 2000;
/** A worker thread can end without its process, and a process id can be used again. */
const SILENCE = 60_000;

/** A held lock. */
export interface Lock {
  /** Keeps the lock for a child process too, which goes on building if this one is killed. */
  shareWith(pid: number): void;
}

/** Runs `work` while no other call on this machine does so under the same name. */
export async function withLock<T>(name: string, work: (lock: Lock) => Promise<T>): Promise<T> {
  const file = join(os().tmpdir(), `expect-java-${digestOf([name, process.getuid?.()])}.lock`);
  const claim = `${crypto().randomUUID()} ${process.pid}`;
  while (!create(() => writeFileSync(file, claim, { flag: 'wx' }))) {
    breakIfAbandoned(file);
    await sleep(POLL);
  }
  const ifHeld = (action: () => void): void => void (textOf(file)?.startsWith(claim) && action());
  try {
    return await ticking(
      HEARTBEAT,
      () => ifHeld(() => utimesSync(file, now() / 1000, now() / 1000)),
      () => work({ shareWith: (pid) => ifHeld(() => appendFileSync(file, ` ${pid}`)) }),
    );
  } finally {
    ifHeld(() => rmSync(file));
  }
}

function create(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function breakIfAbandoned(file: string): void {
  if (!isAbandoned(file)) return;
  // One waiter at a time, or the second would remove the lock that the first has just taken.
  const guard = `${file}.breaking`;
  if (create(() => mkdirSync(guard))) {
    if (isAbandoned(file)) rmSync(file, { force: true });
  } else if (!isSilent(guard)) return;
  rmSync(guard, { recursive: true, force: true });
}

function isAbandoned(file: string): boolean {
  const holders = textOf(file)?.split(' ').slice(1).map(Number) ?? [];
  return (holders.length > 0 && !holders.some(isRunning)) || isSilent(file);
}

function isSilent(path: string): boolean {
  return now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) > SILENCE;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
