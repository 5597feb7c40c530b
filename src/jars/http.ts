import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import { packageFile } from '../source/package-file.js';
import type { HttpProxy } from './proxy.js';

/** One GET. Redirects are not followed. */
export interface HttpRequest {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly proxy: HttpProxy | undefined;
  /** For how many milliseconds the server may be silent. */
  readonly patience: number;
}

/** A whole answer, of whatever status. */
export interface HttpResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: Uint8Array;
}

/** Why there is no whole answer. */
export interface HttpFailure {
  readonly code?: string;
  readonly message: string;
}

/** How a request ended. */
export type Outcome = { readonly response: HttpResponse } | { readonly failure: HttpFailure };

/** What the thread says about a request. */
export type Report = Outcome | { readonly received: number };

/**
 * undici, in a thread that starts on first need. There it meets none of what a test has done to the globals: jsdom,
 * fake timers, mocks of the network. Nor does it become the dispatcher of the test's own `fetch`.
 */
export class HttpClient {
  /** The bytes that have come so far. */
  received = 0;
  readonly #waiting = new Map<number, { resolve(outcome: Outcome): void; reject(error: Error): void }>();
  #lastId = 0;
  #thread: Worker | undefined;

  get(job: HttpRequest): Promise<Outcome> {
    const id = ++this.#lastId;
    (this.#thread ??= this.#start()).postMessage({ id, job });
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  /** Ends the thread and its connections. */
  async close(): Promise<void> {
    await this.#thread?.terminate();
  }

  #start(): Worker {
    const threads = createRequire(import.meta.url)(
      'node:worker_threads',
    ) as typeof import('node:worker_threads');
    return new threads.Worker(packageFile('src/jars/http-worker.cjs'), { execArgv: [] })
      .on('message', (report: Report & { id: number }) => {
        if ('received' in report) this.received += report.received;
        else this.#waiting.get(report.id)?.resolve(report);
      })
      .on('error', (error) => {
        this.#thread = undefined;
        for (const { reject } of this.#waiting.values()) reject(error);
      });
  }
}
