import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openClassPath } from '../../src/classfile/class-path.js';
import { readClassFile } from '../../src/classfile/reader/read-class-file.js';
import { fixtureBytes } from './support/class-bytes.js';
import { scratch } from './support/scratch.js';
import { zipBytes } from './support/zip-bytes.js';

const CLASSES = ['zoo/Herd', 'zoo/Tag', 'zoo/Shape', 'zoo/Shape$Box', 'module-info'];

/** One of the originals with a few bytes overwritten, and now and then cut short. */
function damaged(originals: Buffer[]): fc.Arbitrary<Buffer> {
  return fc.constantFrom(...originals).chain((original) => {
    const position = fc.noBias(fc.nat(original.length - 1));
    const edits = fc.array(fc.tuple(position, fc.nat(255)), { maxLength: 4 });
    return fc
      .tuple(edits, fc.oneof({ arbitrary: fc.constant(Infinity), weight: 5 }, position))
      .map(([changes, end]) => {
        const bytes = Buffer.from(original);
        for (const [at, value] of changes) bytes[at] = value;
        return bytes.subarray(0, end);
      });
  });
}

/** Asserts that damaged input is read or refused by name, and that both happen. */
function expectReadOrRefused(originals: Buffer[], numRuns: number, read: (bytes: Buffer) => void) {
  const outcomes = new Set<string>();
  const property = fc.property(damaged(originals), (bytes) => {
    try {
      read(bytes);
      outcomes.add('read');
    } catch (error) {
      expect(error).toMatchObject({ name: 'ClassPathError', message: expect.stringContaining('fuzzed') });
      outcomes.add('refused');
    }
  });
  fc.assert(property, { seed: 17, numRuns });
  expect(outcomes).toEqual(new Set(['read', 'refused']));
}

it('reads or refuses damaged class files', () => {
  expectReadOrRefused(CLASSES.map(fixtureBytes), 5000, (bytes) => readClassFile(bytes, 'fuzzed.class'));
});

it('reads or refuses damaged jars', () => {
  const content = {
    'META-INF/MANIFEST.MF': 'Multi-Release: true\n',
    'META-INF/versions/9/module-info.class': fixtureBytes('module-info'),
    'zoo/Shape.class': fixtureBytes('zoo/Shape'),
  };
  const jars = [{}, { method: 0 }, { zip64: true }].map((options) => zipBytes(content, options));
  const at = scratch();
  let count = 0;
  expectReadOrRefused(jars, 1000, (bytes) => {
    const path = at(`fuzzed${count++}.jar`);
    writeFileSync(path, bytes);
    const jar = openClassPath([path], 17)[0]!;
    jar.moduleName();
    for (const name of jar.packages()) for (const file of jar.classesIn(name)) jar.read(`${name}/${file}`);
  });
});
