import { bridgeCommand } from './bridge.js';
import { Jvm, type Job } from './jvm.js';
import { userOptions, type Launch } from './launch.js';
import type { Exchange } from './protocol.js';
import { perWorker } from './worker.js';

/** Holds a worker's one JVM, and replaces it when it is spent or another is needed. */
class WarmJvm {
  #jvm: Jvm | null = null;
  #key = '';
  #queue: Promise<unknown> = Promise.resolve();

  enqueue(launch: Launch, job: Job): Promise<Exchange> {
    const turn = this.#queue.then(() => this.#run(launch, job));
    this.#queue = Promise.allSettled([turn]);
    return turn;
  }

  async #run(launch: Launch, job: Job): Promise<Exchange> {
    const key = JSON.stringify([launch.jdk, launch.cwd, userOptions(launch)]);
    if (this.#jvm?.isUsable && this.#key === key) {
      const result = await this.#jvm.ask(job);
      if (!('ended' in result) || result.ended !== 'idle') return result;
    }
    await this.#jvm?.stop();
    this.#jvm = new Jvm(await bridgeCommand(launch), launch.cwd);
    this.#key = key;
    return (await this.#jvm.started(job)) ?? this.#jvm.ask(job);
  }
}

/** Runs a job on this worker's JVM, after those before it. The timeout starts when its turn comes. */
export function exchange(launch: Launch, job: Job): Promise<Exchange> {
  return perWorker('warm JVM', () => new WarmJvm()).enqueue(launch, job);
}
