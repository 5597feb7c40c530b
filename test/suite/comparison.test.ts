import { describe, expect, test } from 'vitest';
import { once, writeResource, writeSource } from '../processing/support.js';
import { filesIn, folderWith, runSuite } from './support.js';

const INPUT = { 'one/A.java': 'class A { int f; }' };
const writing = (text, options = {}) => ({
  processors: [once((env) => writeSource(env, 'B', text))],
  ...options,
});
const generated = (date, comments, value = 'P') =>
  `@javax.annotation.processing.Generated(value = "${value}", date = "${date}", comments = "${comments}") class B {}`;
const outcomeOf = async (stored, options) =>
  (await runSuite(folderWith({ ...INPUT, 'one/expected/B.java': stored }), options)).one;

describe('what never counts', () => {
  test('may stand in a folder of format 1, which an update then leaves alone', async () => {
    const files = { ...INPUT, 'one/expected/B.java': `// Mine.\n${generated('2019', 'Java 8')}` };
    const folder = folderWith(files);
    for (const update of [false, true])
      expect(await runSuite(folder, writing(generated('2026', 'Java 17')), { update })).toEqual({
        one: 'passed',
      });
    expect(filesIn(folder)).toEqual(files);
  });

  test('hides nothing beside it, and is not shown as the difference', async () => {
    expect(await outcomeOf(generated('1', '1'), writing(generated('2', '2', 'Q')))).toContain(
      `where '"P"' was expected and '"Q"' was received`,
    );
  });

  test('is found in text that is not UTF-8', async () => {
    const storing = (year) => ({
      processors: [
        once((env) => {
          const out = env.getFiler().createResource('CLASS_OUTPUT', '', 'a.properties').openOutputStream();
          out.write(Buffer.from(`#Café\n#Mon Jan 01 00:00:00 UTC ${year}\n`, 'latin1'));
          out.close();
        }),
      ],
    });
    const folder = folderWith(INPUT);
    await runSuite(folder, storing(2001), { update: true });
    expect(await runSuite(folder, storing(2007))).toEqual({ one: 'passed' });
  });
});

describe('ignore', () => {
  test('stores a placeholder in sources, resources and messages', async () => {
    const stamping = (stamp) => ({
      ignore: [/[A-Z]{3}\d+/],
      processors: [
        once((env) => {
          writeSource(env, 'B', `class B { int ${stamp}; }`);
          writeResource(env, 'a.txt', stamp);
          env.getMessager().printNote(`at ${stamp}`);
        }),
      ],
    });
    const folder = folderWith(INPUT);
    await runSuite(folder, stamping('ABC1'), { update: true });
    expect(filesIn(folder)).toEqual({
      ...INPUT,
      'one/expected/B.java': 'class B { int __IGNORED__; }',
      'one/expected/CLASS_OUTPUT/a.txt': '__IGNORED__',
      'one/expected/diagnostics.txt': 'note: at __IGNORED__\n',
    });
    expect(await runSuite(folder, stamping('XYZ22'))).toEqual({ one: 'passed' });
    expect((await runSuite(folder, stamping('x'))).one).toContain('a.txt differs');
  });

  test('may match its own placeholder', async () => {
    expect(
      await outcomeOf(
        'class B { int __IGNORED__; }',
        writing('class B { int XY; }', { ignore: /[A-Z]{2,}/ }),
      ),
    ).toBe('passed');
  });

  test('may match a whole declaration, and layout still does not count', async () => {
    const options = writing('class B { int n1; int m; }', { ignore: [/int n\d;/] });
    expect(await outcomeOf('class B {\n  __IGNORED__\n  int m; // Mine.\n}', options)).toBe('passed');
    expect(await outcomeOf('class B {\n  __IGNORED__\n  long m;\n}', options)).toContain('differs');
  });

  test('takes only RegExps', async () => {
    expect(await outcomeOf('', writing('', { ignore: ['date'] }))).toContain(
      "'ignore' to be an array of RegExps",
    );
  });
});

test('exact counts comments and layout, but not line endings', async () => {
  const options = writing('/** Doc. */\nclass B {}\n', { exact: true });
  expect(await outcomeOf('/** Doc. */\r\nclass B {}\r\n', options)).toBe('passed');
  expect(await outcomeOf('/** Other. */\nclass B {}\n', options)).toContain('- /** Other. */\n+ /** Doc. */');
  expect(await outcomeOf('/** Doc. */ class B {}\n', options)).toContain('only in white space');
});

test('origins are compared while the option is on, and left alone otherwise', async () => {
  const from = (pick, origins = true) => ({
    origins,
    processors: [
      once((env, round) => {
        const [type] = round.getRootElements();
        env
          .getFiler()
          .createSourceFile('B', ...pick(type))
          .openWriter()
          .append('class B {}')
          .close();
      }),
    ],
  });
  const folder = folderWith(INPUT);
  await runSuite(
    folder,
    from((type) => [type]),
    { update: true },
  );
  expect(
    (
      await runSuite(
        folder,
        from(() => []),
      )
    ).one,
  ).toContain('- B.java: A\n+ B.java: (none)');
  expect(
    await runSuite(
      folder,
      from(() => [], false),
      { update: true },
    ),
  ).toEqual({ one: 'passed' });
  expect(filesIn(folder)['one/expected/origins.txt']).toBe('B.java: A\n');
});

test("a case's release takes the place of the suite's", async () => {
  const source = 'class A { java.util.SequencedSet<A> all; }';
  const folder = folderWith({
    'new/A.java': source,
    'new/case.json': '{ "format": 2, "release": 21 }',
    'old/A.java': source,
  });
  expect(await runSuite(folder, { processors: [once(() => {})], release: 17 })).toEqual({
    new: 'passed',
    old: expect.stringContaining('SequencedSet'),
  });
});

test('a diagnostic that is reported twice does not ask for the comment that is there', async () => {
  const twice = once((env, round) => {
    for (const kind of ['WARNING', 'WARNING'])
      env
        .getMessager()
        .printMessage(kind, 'too old', [...round.getRootElements()][0].getEnclosedElements().at(-1));
  });
  const processors = [twice];
  const { one } = await runSuite(folderWith({ 'one/A.java': 'class A { int f; } // warning: old' }), {
    processors,
  });
  expect(one).toContain('reported 2 times on A.java:1');
  expect(one).toContain('// warning: old // warning: old');
  expect(one).not.toContain('end its line with a comment');
});
