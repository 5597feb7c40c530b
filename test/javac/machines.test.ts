// Caches, paths, options and agents as real machines have them.
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, truncateSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { compileWithJavac, mavenArtifacts, precompile, stopJvm } from 'expect-java/javac';
import 'expect-java/vitest';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { JDKS, needsJdk, needsMaven } from '../support/needs.js';
import { writeFiles } from './command-line/javac-command.js';
import { processor, running, scratchFolder } from './support.js';

needsJdk();

afterEach(async () => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  await stopJvm();
});

const SHARING = `System.out.print(java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
  .filter(arg -> arg.contains("SharedArchiveFile")).findAny().orElse("none"));`;

async function restarted(options?) {
  await stopJvm();
  return running(SHARING, options);
}

test('a cache that is cut short, open to others or deleted costs only time', async () => {
  const cache = scratchFolder();
  vi.stubEnv('EXPECT_JAVA_CACHE', cache);
  await restarted();
  const archive = join(cache, 'javac', readdirSync(join(cache, 'javac'))[0], 'javac.jsa');
  const { size } = statSync(archive);
  expect((await restarted()).output).toContain(archive);

  // Under a JVM that has it mapped, and then before a start.
  truncateSync(archive, 100_000);
  expect(await running('', { args: ['-Xlint:all', '-g'] })).toCompile();
  expect(readdirSync('.').filter((name) => /_pid\d+\.log$/.test(name))).toEqual([]);
  truncateSync(archive, size >> 1);
  expect((await restarted()).output).not.toContain(archive);
  expect(statSync(archive).size).toBe(size);

  chmodSync(archive, 0o666);
  expect((await restarted()).output).not.toContain(archive);

  await stopJvm();
  await compileWithJavac('class A {}');
  rmSync(cache, { recursive: true });
  expect(
    await running('filer.createSourceFile("G").openWriter().append("class G {}").close();'),
  ).toGenerateSource('G');
}, 180_000);

test('odd characters may be in the paths of the cache and the class path', async () => {
  const folder = join(scratchFolder(), 'a:b; c=%p #é!');
  const { generatedFiles } = await compileWithJavac(processor('System.out.print("ran");'));
  const classpath = writeFiles(join(folder, 'classes'), { 't/P.class': generatedFiles[0].bytes });
  vi.stubEnv('EXPECT_JAVA_CACHE', join(folder, 'cache'));
  for (let start = 0; start < 2; start++) {
    await stopJvm();
    expect((await compileWithJavac('class A extends t.P {}', { classpath, processors: 't.P' })).output).toBe(
      'ran',
    );
  }
}, 120_000);

describe.each(JDKS)('on JDK $version', ({ jdk, needs }) => {
  needs();

  test('the class-data archive is used', async () => {
    const log = join(scratchFolder(), 'classes.log');
    await compileWithJavac('class A {}', { jdk, jvmArgs: [`-Xlog:class+load:file=${log}`] });
    await stopJvm();
    expect(readFileSync(log, 'utf8')).toMatch(/javac\.comp\.Attr source: shared objects file/);
  });

  test("the user's JVM options may clash with ours", async () => {
    const folder = writeFiles(scratchFolder(), { options: '-XX:+UseParallelGC -Xms600m' });
    vi.stubEnv('JDK_JAVA_OPTIONS', `@${join(folder, 'options')}`);
    vi.stubEnv('JAVA_TOOL_OPTIONS', `-XX:ArchiveClassesAtExit=${join(folder, 'own.jsa')}`);
    expect(await compileWithJavac('class A {}', { jdk })).toCompile();
  });
});

describe('JaCoCo', () => {
  needsMaven();

  test('records the coverage of a processor', async () => {
    const [agent] = await mavenArtifacts('org.jacoco:org.jacoco.agent:0.8.16:runtime');
    const file = join(scratchFolder(), 'jacoco.exec');
    const processorPath = await precompile(processor(''));
    const jvmArgs = [`-javaagent:${agent}=destfile=${file},includes=t.*`];
    await compileWithJavac('class A {}', { processorPath, processors: 't.P', jvmArgs });
    await stopJvm();
    expect(readFileSync(file, 'latin1')).toContain('t/P');
  }, 300_000);
});

test('a debugger is told the port, and may hold the JVM past the timeout', async () => {
  const processorPath = await precompile(processor('Thread.sleep(500);'));
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const jvmArgs = ['-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=127.0.0.1:0'];
  const compiling = compileWithJavac('class A {}', { processorPath, processors: 't.P', jvmArgs, timeout: 1 });
  const port = await vi.waitFor(
    () => /Listening .* address: (\d+)/.exec(String(stderr.mock.calls))[1],
    40_000,
  );

  // The JVM resumes when a debugger that has shaken hands leaves.
  const socket = connect(Number(port), '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  socket.once('data', () => socket.end()).write('JDWP-Handshake');
  expect(await compiling).toCompile();
});
