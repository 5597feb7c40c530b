import { openBridge, type Bridge } from './bridge.js';
import { Jvm, type Job } from './jvm.js';
import { isDebugged, userOptions, type Launch } from './launch.js';
import type { Exchange } from './protocol.js';
import { perWorker, realGlobal } from './worker.js';

/** Holds one JVM, and replaces it when it is spent or another is needed. */
class WarmJvm {
  #running: { readonly jvm: Jvm; readonly bridge: Bridge; readonly key: string } | null = null;
  #queue: Promise<unknown> = Promise.resolve();

  constructor() {
    // So that what agents write at the JVM's end is there when Node has exited.
    realGlobal.process.on('beforeExit', () => void (this.#running && this.stop()));
  }

  run(launch: Launch, job: Job): Promise<Exchange> {
    return this.#enqueue(async () => {
      const result = await this.#ask(launch, job);
      if (!('ended' in result) || result.ended === 'timeout') return result;
      // The JVM maps its class-data archive, and crashes if that file is cut short.
      const isNotAtFault = result.ended === 'idle' || (isCrash(result) && this.#running?.bridge.isDamaged());
      return isNotAtFault ? this.#ask(launch, job) : result;
    });
  }

  stop(): Promise<void> {
    return this.#enqueue(() => this.#stop());
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#queue.then(work);
    this.#queue = Promise.allSettled([turn]);
    return turn;
  }

  async #stop(): Promise<void> {
    const jvm = this.#running?.jvm;
    this.#running = null;
    await jvm?.stop();
  }

  async #ask(launch: Launch, job: Job): Promise<Exchange> {
    const key = JSON.stringify([launch.jdk, launch.cwd, userOptions(launch)]);
    if (this.#running?.jvm.isUsable && this.#running.key === key) return this.#running.jvm.ask(job);
    await this.#stop();
    const bridge = await openBridge(launch);
    const start = (tuned: boolean): Promise<Exchange | null> => {
      const jvm = new Jvm(bridge.command(tuned), launch.cwd, isDebugged(launch));
      this.#running = { jvm, bridge, key };
      return jvm.started();
    };
    const failure = (await start(true)) && (await start(false));
    return failure ?? this.#running!.jvm.ask(job);
  }
}

const isCrash = ({ ended, status }: Extract<Exchange, { ended: string }>): boolean =>
  ended === 'start' || /^SIG(BUS|ABRT|SEGV)$/.test(status);

/** A worker's JVMs by name. The usual one has the empty name. */
const warmJvms = (): Map<string, WarmJvm> => perWorker('warm JVMs', () => new Map());

/** Runs a job on this worker's JVM, after those before it. The timeout starts when its turn comes. */
export function exchange(launch: Launch, job: Job, side = ''): Promise<Exchange> {
  // Two JVMs cannot wait for a debugger on one port.
  const name = isDebugged(launch) ? '' : side;
  const jvms = warmJvms();
  if (!jvms.has(name)) jvms.set(name, new WarmJvm());
  return jvms.get(name)!.run(launch, job);
}

/**
 * Ends this worker's JVM after the calls under way, and waits until agents such as JaCoCo have written their
 * files. The next call starts another.
 */
export async function stopJvm(): Promise<void> {
  await Promise.all([...warmJvms().values()].map((jvm) => jvm.stop()));
}
