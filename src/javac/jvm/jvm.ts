import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { clearTimeout, setTimeout } from 'node:timers';
import { childProcess, crypto } from '../builtins.js';
import type { Command } from './launch.js';
import {
  encodeRequest,
  MessageReader,
  type Ending,
  type Exchange,
  type Message,
  type Reply,
  type Request,
} from './protocol.js';
import { temporaryLease } from './temporary.js';

/** A request, and how to wait for it. */
export interface Job {
  readonly request: Request;
  readonly timeout: number;
  /** Work for Node while the JVM is busy. It may be called more than once. */
  meanwhile(): void;
}

const MOST_OUTPUT = 16 << 20;
const MOST_LOG = 1 << 16;
const START_TIMEOUT = 60_000;
const GRACE = 2_000;
/** A little longer than bridge/Bridge.java allows its shutdown hooks. */
const STOP_TIMEOUT = 12_000;
/** Node fires a longer timer at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** One JVM that runs the bridge. While it is idle it does not keep Node running. */
export class Jvm {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<string>;
  #onEvent: (event: Message | 'exit') => void = () => {};
  #output = '';
  #log = '';
  #isUsable = true;

  constructor(
    { file, args, env }: Command,
    cwd: string,
    private readonly isDebugged: boolean,
  ) {
    const token = crypto().randomUUID();
    const reader = new MessageReader(
      token,
      (text) => this.#print(text),
      (message) => this.#onEvent(message),
    );
    const child = childProcess().spawn(file, [...args, token], {
      cwd,
      env,
      stdio: ['pipe', 'pipe', 'pipe', temporaryLease()],
      // Windows would kill it with its parent, before its shutdown hooks have run.
      detached: process.platform === 'win32',
      windowsHide: true,
    }) as ChildProcessWithoutNullStreams;
    this.#child = child;
    child.stdout.setEncoding('utf8').on('data', (chunk: string) => {
      const invitation = isDebugged && /^Listening for transport .*\n/m.exec(chunk)?.[0];
      if (invitation) process.stderr.write(invitation);
      reader.push(invitation ? chunk.replace(invitation, '') : chunk);
    });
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
    const event = await this.#next(START_TIMEOUT);
    return event === 'ready' ? null : this.#ending('start');
  }

  /** Sends a request. The one before must have been answered. */
  async ask({ request, timeout, meanwhile }: Job): Promise<Exchange> {
    this.#output = this.#log = '';
    this.#child.stdin.write(encodeRequest(request));
    const event = await this.#next(timeout, meanwhile);
    if (typeof event === 'string') return this.#ending(event as Ending['ended']);
    const output = this.#output;
    if (event.spent) await this.stop();
    this.#keepNodeRunning(false);
    return { ...event, output };
  }

  /** Ends it by closing its input, or else by force. Gives its exit status. */
  async stop(): Promise<string> {
    this.#isUsable = false;
    this.#keepNodeRunning(true);
    this.#child.stdin.destroy();
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), STOP_TIMEOUT);
    return this.#closed.finally(() => clearTimeout(timer));
  }

  #next(timeout: number, meanwhile?: () => void): Promise<Reply | 'ready' | Ending['ended']> {
    try {
      meanwhile?.();
    } catch (error) {
      // Its answer would be taken for that of the next request.
      void this.stop();
      throw error;
    }
    this.#keepNodeRunning(true);
    return new Promise((resolve) => {
      const timer = setTimeout(
        resolve,
        Math.min(this.isDebugged ? Infinity : timeout, LONGEST_TIMEOUT),
        'timeout',
      );
      let isAccepted = false;
      this.#onEvent = (event) => {
        if (event === 'accepted') isAccepted = true;
        else {
          clearTimeout(timer);
          resolve(event === 'exit' && !isAccepted ? 'idle' : event);
        }
      };
    });
  }

  async #ending(ended: Ending['ended']): Promise<Exchange> {
    const status = await this.stop();
    return { ended, status, log: this.#log, output: this.#output };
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
