import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join, resolve } from 'node:path';
import { childProcess, os } from '../builtins.js';
import { perWorker, realGlobal } from './worker.js';

const REMOVAL = { recursive: true, force: true, maxRetries: 3 };
const JANITOR = `process.stdin.resume().on('close', () => fs.rmSync(process.argv[1], ${JSON.stringify(REMOVAL)}))`;

/** A new folder that is removed when this process or worker ends, however it does. */
export function temporaryFolder(): string {
  const root = perWorker('temporary folder', createRoot);
  mkdirSync(root, { recursive: true, mode: 0o700 });
  return mkdtempSync(join(root, 'classes-'));
}

function createRoot(): string {
  const root = mkdtempSync(resolve(os().tmpdir(), 'expect-java-'));
  realGlobal.process.once('exit', () => rmSync(root, REMOVAL));
  // Runners kill their workers, which then run no handler. But the janitor sees its input close.
  const janitor = childProcess().spawn(process.execPath, ['-e', JANITOR, root], {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '' },
    detached: true,
    windowsHide: true,
  });
  // If it cannot start, the handler above is all there is.
  janitor.on('error', () => {}).unref();
  (janitor.stdin as Socket).unref();
  return root;
}
