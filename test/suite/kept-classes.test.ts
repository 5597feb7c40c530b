import { compileWithJavac } from 'expect-java/javac';
import { expect, test } from 'vitest';
import { processor } from '../javac/support.js';
import { needsJdk } from '../support/needs.js';
import { filesIn, folderWith, runSuite } from './support.js';

needsJdk();

let serial = 0;
/** A processor of its own for each test, since kept classes outlive a suite. */
const withStatic = (statements, options = {}) => ({
  processors: [processor(statements, `P${serial++}`, 'static int runs;')],
  ...options,
});
const COUNT = 'messager.printMessage(Diagnostic.Kind.NOTE, "run " + ++runs);';
const expecting = (...runs) =>
  Object.fromEntries(
    runs.flatMap((run, i) => [
      [`${i}/A.java`, 'class A {}'],
      [`${i}/expected/diagnostics.txt`, `note: run ${run}\n`],
    ]),
  );
const outcomes = async (files, options) => Object.values(await runSuite(folderWith(files), options));
const reportOf = (run) => expect.stringContaining(`+ note: run ${run}`);

test('classes stay loaded between cases, and a failure is that of fresh ones', async () => {
  expect(await outcomes(expecting(1, 2, 9), withStatic(COUNT))).toEqual(['passed', 'passed', reportOf(1)]);
});

test('once a case needs fresh classes, all later ones get them', async () => {
  expect(await outcomes(expecting(1, 1, 3), withStatic(COUNT))).toEqual(['passed', 'passed', reportOf(1)]);
});

test('a crash that comes of static state fails no case', async () => {
  const options = withStatic(`${COUNT} if (runs > 1) throw new IllegalStateException();`);
  expect(await outcomes(expecting(1, 1), options)).toEqual(['passed', 'passed']);
});

test('a case that expects nothing does not pass because the processor thinks it is done', async () => {
  const files = { ...expecting(1), '1/A.java': 'class A {}' };
  expect(await outcomes(files, withStatic(`if (runs == 0) ${COUNT}`))).toEqual([
    'passed',
    expect.stringContaining('diagnostics.txt does not exist'),
  ]);
});

test('nor because doclint has something to say', async () => {
  const warned = { '1/A.java': 'class A {}\n/** <b></b> */ class B {} // warning: empty' };
  expect(
    await outcomes(
      { ...expecting(1), ...warned },
      withStatic(`if (runs == 0) ${COUNT}`, { doclint: ['html'] }),
    ),
  ).toEqual(['passed', expect.stringContaining('diagnostics.txt does not exist')]);
});

test('an update stores what fresh classes give', async () => {
  const folder = folderWith(expecting(1, 2));
  await runSuite(folder, withStatic(COUNT), { update: true });
  expect(filesIn(folder)).toEqual(expecting(1, 1));
});

test('single calls that reuse classes do not share them with a suite', async () => {
  const options = withStatic(COUNT);
  const call = () => compileWithJavac('class A {}', { ...options, reuseProcessorClasses: true });
  await call();
  await outcomes(expecting(1, 2), options);
  expect((await call()).diagnostics[0].message).toBe('run 2');
});

test.each([
  [false, expecting(1, 2), reportOf(1)],
  [true, expecting(1, 1), reportOf(2)],
])('reuseProcessorClasses: %s is taken at its word', async (reuseProcessorClasses, files, second) => {
  expect(await outcomes(files, withStatic(COUNT, { reuseProcessorClasses }))).toEqual(['passed', second]);
});
