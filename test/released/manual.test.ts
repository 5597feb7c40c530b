// The examples and stored files of each release. Users have copied them, so they must pass without an edit.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceDir } from 'expect-java';
import { processorSuite } from 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { needsJdk, needsMaven } from '../support/needs.js';
import { digestOf, DIGESTS, filesOf, FIXTURES, textOf } from './fixtures.js';

for (const [version, digest] of Object.entries(JSON.parse(readFileSync(DIGESTS, 'utf8')))) {
  test(`the files of ${version} are as they were released, also after a run with -u`, () => {
    expect(digestOf(version)).toBe(digest);
  });

  for (const name of filesOf(version).filter((name) => /(-\d+|\.test)\.ts$/.test(name))) {
    describe(name, async () => {
      if (textOf(name).startsWith('// needs a JDK')) needsJdk();
      if (textOf(name).startsWith('// needs Maven')) needsMaven();
      await import(/* @vite-ignore */ join(FIXTURES, name));
    });
  }

  const maven = join(FIXTURES, version, 'maven');
  if (!existsSync(maven)) continue;
  describe(`${version}/maven`, () => {
    needsJdk();
    processorSuite(join(maven, 'test/cases'), { processors: sourceDir(join(maven, 'src/main/java')) });
  });
}
