import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { mavenArtifacts } from '../../../src/javac/index.js';
import { jdk17 } from '../../support/machine.js';
import { here, median, run } from '../processes.js';
import { runVitest, vitestProject } from '../suite.js';
import { PROCESSORS, type RealProcessor } from './fixtures.js';

export const COMPILE_TESTING = 'com.google.testing.compile:compile-testing:0.24.0';

const CASES = 100;
const TURNS = 3;
const ENDURANCE = { cases: 1000, readEvery: 250 };

const seconds = (time: number) => `${(time / 1000).toFixed(1)} s`;
const mb = (bytes: number) => `${(bytes / 2 ** 20).toFixed(1)}`;

async function optionsFor({ annotations, artifact }: RealProcessor) {
  return {
    jdk: jdk17,
    classpath: await mavenArtifacts(annotations),
    processorPath: await mavenArtifacts(artifact),
  };
}

/** Writes a Vitest project with one suite of so many cases, and gives its folder. */
function suiteOf(processor: RealProcessor, options: object, count: number, hooks = ''): string {
  const folder = vitestProject(`${processor.name}-${count}-${Object.keys(options).length}`);
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, 'cases', path)), { recursive: true });
    writeFileSync(join(folder, 'cases', path), text);
  };
  const test = `import { processorSuite } from '${here('../../dist/vitest.js')}';
    const options = ${JSON.stringify(options)};
    processorSuite('cases', options);`;
  writeFileSync(join(folder, 'suite.test.mjs'), test);
  write('Case0/Case0.java', processor.source.replaceAll('NAME', 'Case0'));
  // This also fills the cache. The other cases differ from the first only by their name.
  runVitest(folder, '--update');
  const first = readdirSync(join(folder, 'cases'), { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, 'cases', path)).isFile())
    .map((path) => [path, readFileSync(join(folder, 'cases', path), 'utf8')] as const);
  for (let i = 1; i < count; i++)
    for (const [path, text] of first)
      write(
        path.replaceAll('Case0', `Case${i}`),
        text.replace(/([Cc]ase)0/g, (_, name) => name + i),
      );
  writeFileSync(join(folder, 'suite.test.mjs'), test + hooks);
  return folder;
}

/** Whole processes, in turns, each side's figure being its median. */
async function besideCompileTesting(processor: RealProcessor): Promise<string[]> {
  const options = await optionsFor(processor);
  const folder = suiteOf(processor, options, CASES);
  const work = [join(folder, 'cases'), processor.generates];
  const classes = join(folder, 'classes');
  const classPath = [classes, ...options.processorPath, ...(await mavenArtifacts(COMPILE_TESTING))].join(
    delimiter,
  );
  run(join(jdk17!, 'bin/javac'), [
    '-proc:none',
    '-cp',
    classPath,
    '-d',
    classes,
    here('processors/CompileTesting.java'),
  ]);
  const peerArgs = [
    '-cp',
    classPath,
    'CompileTesting',
    ...work,
    options.classpath.join(delimiter),
    processor.className,
  ];

  const turns = Array.from({ length: TURNS }, () => [
    run(join(jdk17!, 'bin/java'), peerArgs).wall,
    runVitest(folder).wall,
    run(process.execPath, [here('processors/calls.mjs'), ...work, JSON.stringify(options)]).wall,
  ]);
  const [peer, ...ours] = PROCESSOR_SIDES.map((_, side) => median(turns.map((turn) => turn[side]!)));
  return [seconds(peer!), ...ours.map((time) => `${seconds(time)} (${(time / peer!).toPrecision(2)})`)];
}

/** What the JVM holds after a garbage collection, as a long suite goes on. */
async function endurance(more: object): Promise<string[]> {
  const processor = PROCESSORS[0]!;
  // Only every fourth full collection leaves no dead objects in place.
  const reading = `long heap = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      heap = Math.min(heap, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    var pools = java.lang.management.ManagementFactory.getMemoryPoolMXBeans().stream();
    var metaspace = pools.filter(pool -> pool.getName().equals("Metaspace")).findAny().get().getUsage().getUsed();
    return heap + " " + metaspace + " " + ProcessHandle.current().pid();`;
  const hooks = `
    import { appendFileSync } from 'node:fs';
    import { afterEach } from 'vitest';
    import { compileWithJavac, evaluate } from '${here('../../dist/javac.js')}';
    let done = 0;
    afterEach(async () => {
      if (++done % ${ENDURANCE.readEvery}) return;
      const compilation = await compileWithJavac('class A {}', { ...options, processors: [] });
      appendFileSync('readings', (await evaluate(compilation, ${JSON.stringify(reading)})) + '\\n');
    });`;
  const folder = suiteOf(processor, { ...(await optionsFor(processor)), ...more }, ENDURANCE.cases, hooks);
  runVitest(folder);
  const readings = readFileSync(join(folder, 'readings'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  if (new Set(readings.map(([, , pid]) => pid)).size > 1)
    throw new Error('The JVM was replaced during the suite.');
  const [heap, metaspace] = [0, 1].map((i) => readings.map((one) => mb(one[i]!)).join(', '));
  return [`after each ${ENDURANCE.readEvery}: a heap of ${heap} MB; metaspace of ${metaspace} MB`];
}

export const PROCESSOR_SIDES = ['compile-testing', '`processorSuite`', 'single calls'];

export const PROCESSOR_ROWS = Object.fromEntries(
  PROCESSORS.map((processor) => [
    `${CASES} cases of ${processor.name} ${processor.artifact.split(':')[2]}`,
    () => besideCompileTesting(processor),
  ]),
);

export const ENDURANCE_ROWS = {
  "The JVM's memory over 1,000 cases, with kept classes": () => endurance({}),
  "The JVM's memory over 1,000 cases, with fresh classes": () => endurance({ reuseProcessorClasses: false }),
};
