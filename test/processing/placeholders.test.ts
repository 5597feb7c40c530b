import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { temporaryFolder, temporaryPath } from '../../src/javac/jvm/temporary.js';
import { withPlaceholders } from '../../src/processing/placeholders.js';

afterEach(() => vi.unstubAllEnvs());

test.each([
  [
    '@Generated(value = {"a", "b"}, date = "2026-01-01", comments = "JDK (17), " + "x") class A {}',
    '@Generated(value = {"a", "b"}, date = "__DATE__", comments = "__COMMENTS__") class A {}',
  ],
  [
    '@javax.annotation.Generated(\n  date="1"\n) int a;',
    '@javax.annotation.Generated(\n  date="__DATE__"\n) int a;',
  ],
  ['#Made\r\n#Mon Dec 21 11:45:24 GMT+03:00 2026\r\na=1', '#Made\r\n#__DATE__\r\na=1'],
])('replaces what never counts in %j', (text, replaced) => {
  expect(withPlaceholders(text)).toBe(replaced);
  expect(withPlaceholders(replaced)).toBe(replaced);
});

test.each([
  '@Generated("date") @Other(date = "1") class A {}',
  '@Generated(value = @Inner(date = "1")) class A {}',
  'class A { Object a = new Generated(date = "1"); String b = "@Generated(date = 1)"; }',
  '@Generated(date = "1" class A',
  'since=Mon Dec 21 11:45:24 UTC 2026',
  '/home/me/expect-java-sample/src',
])('leaves %j alone', (text) => {
  expect(withPlaceholders(text)).toBe(text);
});

test('replaces the temporary folders, as paths and as URIs', () => {
  for (const folder of [temporaryFolder(), temporaryPath()]) {
    const file = join(folder, 'classes', 'a.txt');
    expect(withPlaceholders(`wrote ${file}, ${JSON.stringify(file)} and ${pathToFileURL(file)}`)).toBe(
      'wrote __TEMPORARY__/classes/a.txt, "__TEMPORARY__/classes/a.txt" and file://__TEMPORARY__/classes/a.txt',
    );
  }
});

test.each(['/my tmp/é', '/my%20tmp/%C3%A9', String.raw`/my\ tmp/\u00E9`])(
  'knows the temporary folder when it is spelled %s',
  (parent) => {
    vi.stubEnv('TMPDIR', '/my tmp/é');
    expect(withPlaceholders(`at ${parent}/expect-java-aB3dE9/run-0123abcd-4567/a`)).toBe(
      'at __TEMPORARY__/a',
    );
  },
);

test.each([
  ['took 12 ms, then 345 ms', [/\d/], 'took __IGNORED__ ms, then __IGNORED__ ms'],
  ['a1 b', [/\d*/y, /[A-Z]+/], 'a__IGNORED__ b'],
  ['one two three', [/one t/, /two/], '__IGNORED__ three'],
  ['@Generated(date = "2026") A1', [/\d+/], '@Generated(date = "__DATE__") A__IGNORED__'],
])('replaces what ignore matches in %j', (text, ignore, replaced) => {
  expect(withPlaceholders(text, { ignore })).toBe(replaced);
});

test('a comment that is ignored stays a comment', () => {
  const text = '// built 12\nclass A { /* built 3 */ String s = "// built 4"; } // built 5';
  expect(withPlaceholders(text, { ignore: [/\/[/*] built \d+( \*\/)?/], isJava: true })).toBe(
    '//__IGNORED__\nclass A { /*__IGNORED__*/ String s = "__IGNORED__"; } //__IGNORED__',
  );
});
