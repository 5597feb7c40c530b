import { Jvm, type Exchange } from './jvm.js';
import { javaArguments, type Launch } from './launch.js';
import type { Request } from './protocol.js';
import { perWorker } from './worker.js';

interface Warm {
  running: { readonly jvm: Jvm; readonly key: string } | null;
  queue: Promise<unknown>;
}

/** Runs a request on this worker's JVM, after those before it. The timeout starts when its turn comes. */
export function exchange(launch: Launch, request: Request, timeout: number): Promise<Exchange> {
  const warm = perWorker<Warm>('warm JVM', () => ({ running: null, queue: Promise.resolve() }));
  const turn = warm.queue.then(
    async () => (await prepare(warm, launch)) ?? warm.running!.jvm.ask(request, timeout),
  );
  warm.queue = turn.then(
    () => {},
    () => {},
  );
  return turn;
}

/** Replaces the JVM unless it suits. Gives the reason if the new one does not start. */
async function prepare(warm: Warm, launch: Launch): Promise<Exchange | null> {
  const key = JSON.stringify([launch.jdk, launch.jvmArgs, launch.cwd]);
  if (warm.running?.key === key && warm.running.jvm.isUsable) return null;
  await warm.running?.jvm.stop();
  warm.running = { key, jvm: new Jvm(launch, await javaArguments(launch)) };
  return warm.running.jvm.started();
}
