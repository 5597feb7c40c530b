import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { quickJvm, referenceJdk } from '../../support/reference-jdk.js';
import { type Fault, type Program, referenceOf, shortCode } from './program.js';

const ORACLE = fileURLToPath(new URL('Oracle.java', import.meta.url));

function encode({ sources, release = 17, classpath = [], module = '' }: Program): string {
  const files = sources.flatMap(({ path, content }) => [path, content]);
  const fields = [String(release), classpath.join('\n'), module, ...files];
  return `${fields.map((field) => Buffer.from(field).toString('base64')).join()}\n`;
}

function decode(answer: string): Fault[] {
  return (answer ? answer.split('\t') : []).map((error) => {
    const [file, line, column, code, ...words] = error.split(' ');
    return { file, line: +line, column: +column, code: shortCode(code), message: words.join(' ') };
  });
}

/** A JVM that compiles one program after the other. */
class Jvm {
  private readonly child;
  private readonly answers;

  constructor(home: string) {
    this.child = spawn(
      join(home, 'bin/java'),
      [...quickJvm(home), '-Xss16m', '-Dfile.encoding=UTF-8', ORACLE],
      {
        stdio: ['pipe', 'pipe', 'inherit'],
      },
    );
    this.answers = createInterface(this.child.stdout)[Symbol.asyncIterator]();
  }

  async ask(program: Program): Promise<Fault[]> {
    this.child.stdin.write(encode(program));
    const { done, value } = await this.answers.next();
    if (done) throw new Error(`The JVM ended while it compiled ${program.name}`);
    return decode(value);
  }

  async close(): Promise<void> {
    this.child.stdin.end();
    if (this.child.exitCode === null && this.child.signalCode === null) await once(this.child, 'exit');
  }
}

/** Gives javac's errors for a program. Await each answer before the next question. */
export type Ask = (program: Program) => Promise<Fault[]>;

/** Runs a job that asks javac. The JVM of each version starts on first need, and ends with the job. */
export async function withJavac<T>(job: (ask: Ask) => Promise<T>): Promise<T> {
  const jvms: Partial<Record<17 | 25, Jvm>> = {};
  try {
    return await job((program) => {
      const version = referenceOf(program);
      return (jvms[version] ??= new Jvm(referenceJdk(version))).ask(program);
    });
  } finally {
    await Promise.all(Object.values(jvms).map((jvm) => jvm.close()));
  }
}
