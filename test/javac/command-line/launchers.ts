// Two ways to run javac's command line. Each gives what it printed, as [stdout, stderr].
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const JVM_ARGS = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Dfile.encoding=UTF-8'];
const env = { ...process.env, LC_ALL: 'C.UTF-8' };

/** Starts the JDK's own `javac` program for each run. */
export const javacProgram = (jdk) => (args, cwd) =>
  new Promise((resolve) => {
    const command = [...JVM_ARGS.map((arg) => `-J${arg}`), ...args];
    execFile(join(jdk, 'bin/javac'), command, { cwd, env }, (_, ...streams) => resolve(streams));
  });

/**
 * Calls that program's entry point in one JVM, which is far quicker. Each run still has a compiler, files and
 * processor classes of its own. Await a run before the next, and give it absolute paths.
 */
export function repeatedJavac(jdk) {
  const repeater = fileURLToPath(new URL('Repeater.java', import.meta.url));
  const child = spawn(join(jdk, 'bin/java'), [...JVM_ARGS, repeater], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async run(args) {
      child.stdin.write(`${Buffer.from(args.join('\0')).toString('base64')}\n`);
      const { done, value } = await answers.next();
      if (done) throw new Error('The JVM that runs javac has ended');
      return value.split(' ').map((stream) => Buffer.from(stream, 'base64').toString());
    },
    async close() {
      child.stdin.end();
      await closed;
    },
  };
}
