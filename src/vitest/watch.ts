import { resolve, sep } from 'node:path';
import { clearTimeout, setTimeout } from 'node:timers';
import type { Vitest } from 'vitest/node';
import { Changes } from './changes.js';
import { Echoes } from './echoes.js';
import { Inputs } from './inputs.js';

/** How long, in milliseconds, a watcher's events may lag behind the writes. */
const LAG = 300;

/**
 * Reruns the tests when one of their inputs changes. Vitest's own triggers miss deleted files and folders outside
 * the root, and never come to rest if a test writes Java.
 */
export class JavaWatcher {
  readonly inputs = new Inputs();
  readonly #changes = new Changes();
  readonly #echoes = new Echoes();
  readonly #vitest: Vitest;
  readonly #watched = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #isRunning = false;
  #endedAt = 0;
  #trigger: string | null = null;

  constructor(vitest: Vitest) {
    this.#vitest = vitest;
    for (const event of ['add', 'change', 'unlink'] as const)
      vitest.vite.watcher.on(event, (path: string) => this.#onEvent(event, path));
    (vitest.config.watchTriggerPatterns ??= []).push({
      pattern: /./,
      testsToRun: (path) => (resolve(path) === this.#trigger ? vitest.state.getFilepaths() : undefined),
    });
    const dispose = (): void => {
      clearTimeout(this.#timer);
      process.off('exit', dispose);
      this.inputs.dispose();
    };
    process.on('exit', dispose);
    vitest.onClose(dispose);
  }

  /** Call when a run starts. */
  onRunStart(): void {
    this.#isRunning = true;
  }

  /** Call when a run has ended. */
  onRunEnd(): void {
    const { root } = this.#vitest.config;
    for (const path of this.inputs.collect()) {
      if (!this.#watched.has(path) && !path.startsWith(resolve(root) + sep))
        this.#vitest.vite.watcher.add(path);
      this.#watched.add(path);
    }
    this.#isRunning = false;
    this.#endedAt = Date.now();
    this.#settle();
  }

  #onEvent(event: 'add' | 'change' | 'unlink', path: string): void {
    if (this.#trigger !== null || !this.inputs.includes(path)) return;
    this.#changes.note(event, resolve(path));
    if (this.#isRunning || Date.now() - this.#endedAt < LAG) this.#echoes.note(resolve(path));
    this.#settle();
  }

  #settle(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#isRunning || this.#rerun(), LAG).unref();
  }

  #rerun(): void {
    const all = this.#changes.take();
    const changed = this.#echoes.firstToFollow(all);
    if (changed === undefined) {
      if (all.length > 0) this.#vitest.logger.warn(stillChanging(all[0]!));
      return;
    }
    // Going through Vitest's own handler keeps the user's filters.
    this.#trigger = changed;
    this.#vitest.vite.watcher.emit('change', changed);
    this.#trigger = null;
  }
}

function stillChanging(path: string): string {
  return (
    `expect-java: files such as ${path} change during every run, so the tests are not run again for them. ` +
    "If a test writes them, add them to 'server.watch.ignored' in the Vitest config."
  );
}
