import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileWithJavac, JavacError, precompile } from 'expect-java/javac';
import 'expect-java/vitest';
import { afterEach, expect, test } from 'vitest';
import { jdk17 } from '../support/machine.js';
import { needsJdk } from '../support/needs.js';
import { processor, running } from './support.js';

needsJdk();

const pid = async () => Number((await running('System.out.print(ProcessHandle.current().pid());')).output);

afterEach(async () => {
  if (!jdk17) return;
  const next = await compileWithJavac('class Next {}');
  expect(next).toCompile();
  expect(next.output).toBe('');
});

test('a processor that throws gives its stack, and the JVM stays', async () => {
  const before = await pid();
  const error = await running('System.out.print("so far"); throw new IOException("boom");').catch((e) => e);
  expect(error).toBeInstanceOf(JavacError);
  expect(error.message).toMatch(/^The processor t\.P threw an exception in round 1/);
  expect(error.message).toMatch(/Caused by: java\.io\.IOException: boom\n\tat t\.P\.run\(P\.java:14\)/);
  expect(error.message).not.toContain('expectjava');
  expect(error.output).toBe('so far');
  expect(await pid()).toBe(before);
});

test('a processor that overflows its stack gives a short one', async () => {
  const { message } = await running('run(round, filer, messager);').catch((e) => e);
  expect(message).toContain('StackOverflowError');
  expect(message.length).toBeLessThan(2000);
});

test('a processor that hangs is shown where, and its JVM ends', async () => {
  const before = await pid();
  await expect(running('while (true) {}', { timeout: 2000 })).rejects.toThrow(
    /timed out after 2000 ms[^]*t\.P\.run/,
  );
  expect(() => process.kill(before, 0)).toThrow('ESRCH');
});

test('System.exit harms only its own call, also among concurrent ones', async () => {
  const [exited, other] = await Promise.allSettled([running('System.exit(7);'), pid()]);
  expect(String((exited as PromiseRejectedResult).reason)).toMatch(/System\.exit.* status 7[^]*t\.P\.run/);
  expect(other.status).toBe('fulfilled');
});

test('a processor that exhausts memory is named as such', async () => {
  const hog = 'var all = new ArrayList<byte[]>(); while (true) all.add(new byte[1 << 20]);';
  await expect(running(hog, { jvmArgs: ['-Xmx64m'] })).rejects.toThrow(/ran out of memory.*-Xmx/);
});

test('the standard streams and other globals are safe to misuse', async () => {
  const before = await pid();
  const { output } = await running(`
    new FileOutputStream(FileDescriptor.out).write("{\\"raw\\": 1}\\n\\0 ".getBytes());
    System.out.print(System.in.read() + "x".repeat(300_000));
    System.out.close(); System.setOut(null); System.setProperty("leak", "1"); Locale.setDefault(Locale.JAPAN);`);
  expect(output).toBe(`{"raw": 1}\n\0 -1${'x'.repeat(300_000)}`);
  const next = await running('System.out.print(System.getProperty("leak") + " " + Locale.getDefault());');
  expect(next.output).toBe('null en_US');
  expect(await pid()).toBe(before);
});

test('a thread that is left running cannot reach the next compilation', async () => {
  expect(await running('new Thread(() -> { while (true) System.out.print("noise"); }).start();')).toCompile();
});

test('a JVM that dies while idle is replaced', async () => {
  const before = await pid();
  process.kill(before, 'SIGKILL');
  expect(await pid()).not.toBe(before);
});

test('a JVM that does not start says why', async () => {
  const starting = compileWithJavac('class A {}', { jvmArgs: ['-XX:+Nonsense'] });
  await expect(starting).rejects.toThrow(/did not start[^]*Unrecognized VM option 'Nonsense'/);
});

test.each([['t.P'], [undefined]])(
  'a processor that was built for a newer JDK names the option jdk (processors: %s)',
  async (processors) => {
    const resources = { 'META-INF/services/javax.annotation.processing.Processor': 't.P' };
    const processorPath = await precompile(processor(''), { resources });
    const file = join(processorPath, 't/P.class');
    writeFileSync(file, readFileSync(file).fill(65, 7, 8));
    await expect(compileWithJavac('class A {}', { processorPath, processors })).rejects.toThrow(
      /^(The|A) processor.* cannot be loaded[^]*built for Java 21, but runs on JDK 17. Give the folder of JDK 21 or newer as the jdk option/,
    );
  },
);
