import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join, resolve } from 'node:path';
import { childProcess, crypto, os } from '../builtins.js';
import { perWorker, realGlobal } from './worker.js';

const REMOVAL = { recursive: true, force: true, maxRetries: 3 };
const JANITOR = `process.stdin.resume().on('close', () => fs.rmSync(process.argv[1], ${JSON.stringify(REMOVAL)}))`;

interface Root {
  readonly folder: string;
  readonly lease: Socket | null;
}

/** A new folder that is removed when this process or worker ends, however it does. */
export function temporaryFolder(): string {
  return mkdtempSync(join(rootFolder(), 'classes-'));
}

/** A path for the JVM to make a folder at, which is removed in the same way. */
export function temporaryPath(): string {
  return join(rootFolder(), `run-${crypto().randomUUID().slice(0, 13)}`);
}

/** A pipe for a process that writes to these folders to inherit. They are removed once it has ended too. */
export function temporaryLease(): Socket | 'ignore' {
  const { lease } = perWorker('temporary folder', createRoot);
  return lease && !lease.destroyed && process.platform !== 'win32' ? lease : 'ignore';
}

function rootFolder(): string {
  const { folder } = perWorker('temporary folder', createRoot);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}

function createRoot(): Root {
  const folder = mkdtempSync(resolve(os().tmpdir(), 'expect-java-'));
  realGlobal.process.once('exit', () => {
    try {
      rmSync(folder, REMOVAL);
    } catch {
      // The JVM is still at work in it, and the janitor waits for that.
    }
  });
  // Runners kill their workers, which then run no handler. But the janitor sees its input close.
  const janitor = childProcess().spawn(process.execPath, ['-e', JANITOR, folder], {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '' },
    detached: true,
    windowsHide: true,
  });
  // If it cannot start, the handler above is all there is.
  janitor.on('error', () => {}).unref();
  return { folder, lease: janitor.pid === undefined ? null : (janitor.stdin as Socket).unref() };
}
