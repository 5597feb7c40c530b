import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { clearTimeout, setTimeout } from 'node:timers';
import type { Launch } from './launch.js';
import { encodeRequest, ReplyReader, type Reply, type Request } from './protocol.js';

/** How a JVM ended before it could reply, and what it wrote to standard error. */
export interface Ending {
  readonly ended: 'timeout' | 'exit' | 'start';
  /** The exit status or signal. */
  readonly status: string;
  readonly log: string;
}

/** What came of a request, with what was printed meanwhile. Plain data, so it can pass between test files. */
export type Exchange = (Reply | Ending) & { readonly output: string };

const MOST_OUTPUT = 16 << 20;
const MOST_LOG = 1 << 16;
const START_TIMEOUT = 60_000;
const GRACE = 2_000;

/** One JVM that runs the bridge. While it is idle it does not keep Node running. */
export class Jvm {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<string>;
  #onEvent: (event: Reply | 'exit') => void = () => {};
  #output = '';
  #log = '';
  #isUsable = true;

  constructor({ jdk, cwd, env }: Launch, args: readonly string[]) {
    const token = randomUUID();
    const reader = new ReplyReader(
      token,
      (text) => this.#print(text),
      (reply) => this.#onEvent(reply),
    );
    const child = spawn(join(jdk.home, 'bin', 'java'), [...args, token], { cwd, env, windowsHide: true });
    this.#child = child;
    child.stdout.setEncoding('utf8').on('data', (chunk: string) => reader.push(chunk));
    child.stderr.setEncoding('utf8').on('data', (chunk: string) => {
      if (this.#log.length < MOST_LOG) this.#log += chunk;
    });
    // A write fails only if the JVM has ended, which is reported in its own right.
    child.stdin.on('error', () => {});
    child.on('error', ({ message }) => (this.#log += message));
    child.on('exit', () => {
      this.#isUsable = false;
      // A process that a processor started may hold the pipes open.
      setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), GRACE).unref();
    });
    this.#closed = new Promise((resolve) =>
      child.on('close', (code, signal) => {
        reader.end();
        this.#onEvent('exit');
        resolve(signal ?? String(code));
      }),
    );
  }

  /** Whether it can take another request. */
  get isUsable(): boolean {
    return this.#isUsable;
  }

  /** Waits for it to start. Gives the reason if it does not. */
  async started(): Promise<Exchange | null> {
    const first = await this.#next(START_TIMEOUT);
    return 'ended' in first ? { ...first, ended: 'start' } : null;
  }

  /** Sends a request. The one before must have been answered. */
  async ask(request: Request, timeout: number): Promise<Exchange> {
    this.#output = this.#log = '';
    this.#child.stdin.write(encodeRequest(request));
    return this.#next(timeout);
  }

  /** Ends it by closing its input, or else by force. Gives its exit status. */
  async stop(): Promise<string> {
    this.#isUsable = false;
    this.#keepNodeRunning(true);
    this.#child.stdin.destroy();
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), GRACE);
    return this.#closed.finally(() => clearTimeout(timer));
  }

  async #next(timeout: number): Promise<Exchange> {
    this.#keepNodeRunning(true);
    let timer: NodeJS.Timeout | undefined;
    const event = await new Promise<Reply | 'timeout' | 'exit'>((resolve) => {
      this.#onEvent = resolve;
      timer = setTimeout(resolve, timeout, 'timeout');
    });
    clearTimeout(timer);
    if (typeof event === 'string') {
      const status = await this.stop();
      return { ended: event, status, log: this.#log, output: this.#output };
    }
    const output = this.#output;
    if (event.spent) await this.stop();
    this.#keepNodeRunning(false);
    return { ...event, output };
  }

  #print(text: string): void {
    if (this.#output.length > MOST_OUTPUT) return;
    this.#output += text;
    if (this.#output.length > MOST_OUTPUT) this.#output += '\n[further output was dropped]\n';
  }

  #keepNodeRunning(keep: boolean): void {
    const { stdin, stdout, stderr } = this.#child;
    const pipes = ([stdin, stdout, stderr] as Socket[]).filter((pipe) => !pipe.destroyed);
    for (const handle of [this.#child, ...pipes]) handle[keep ? 'ref' : 'unref']();
  }
}
