import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Changes } from '../../src/vitest/changes.js';
import { Echoes } from '../../src/vitest/echoes.js';
import { folderWith, writeFiles } from '../suite/support.js';

test('a file that is written as it was, or comes and goes, has not changed', () => {
  const folder = folderWith({ 'A.java': 'one' });
  const [kept, temporary] = [join(folder, 'A.java'), join(folder, 'B.java')];
  const changes = new Changes();
  const after = (...events) => (events.forEach(([event, path]) => changes.note(event, path)), changes.take());

  expect(after(['change', kept], ['add', temporary], ['unlink', temporary])).toEqual([kept]);
  expect(after(['unlink', kept], ['add', kept])).toEqual([]);
  writeFiles(folder, { 'A.java': 'two' });
  expect(after(['change', kept])).toEqual([kept]);
  rmSync(kept);
  expect(after(['unlink', kept])).toEqual([kept]);
});

test.for([
  ['one file', () => 'A.java', 3],
  ['a new file', (run) => `A${run}.java`, 8],
])('tests that change %s on every run come to rest, until a person edits one', ([, written, most]) => {
  const echoes = new Echoes();
  const followed = Array.from({ length: 20 }, (_, run) => {
    echoes.note(written(run));
    return echoes.firstToFollow([written(run)]);
  });
  expect(followed.filter(Boolean)).toHaveLength(most);
  expect(echoes.firstToFollow(['A.java'])).toBe('A.java');
});
