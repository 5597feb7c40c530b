import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { lexAndParse } from 'java-parser';
import { beforeEach, describe, expect, test } from 'vitest';
import yauzl from 'yauzl';
import { layOut, wordsOf } from '../../src/syntax/print.js';
import { writeUnit } from '../../src/syntax/print/units.js';
import { scan } from '../../src/syntax/scanner.js';
import { JDKS } from '../support/needs.js';
import { differingShapes, javacShapes } from './javac-shapes.js';
import { parseJava, shapeOf } from './support.js';
import { ourCounts, stockCounts } from './stock-parser.js';
import { JavaLevel } from '../../src/source/releases.js';
import { parseByGrammar, parseByShortCuts } from '../../src/syntax/parse-text.js';

/** One file in so many is read. `EXPECT_JAVA_EVERY=1` reads all of java.base and jdk.jshell. */
const EVERY = Number(process.env.EXPECT_JAVA_EVERY ?? 60);
const TIME_LIMIT = 3_600_000 / EVERY + 60_000;

async function sampleOf(archive: string): Promise<{ name: string; text: string }[]> {
  const zip = await promisify(yauzl.fromBuffer)(readFileSync(archive));
  const entries = [];
  await new Promise((resolve) => zip.on('entry', (entry) => entries.push(entry)).on('end', resolve));
  const chosen = entries
    .filter(({ fileName }) => /^(java\.base|jdk\.jshell)\/.*\.java$/.test(fileName))
    .filter((_, i) => i % EVERY === 0);
  const read = async (entry) => String(await buffer(await promisify(zip.openReadStream).call(zip, entry)));
  return Promise.all(chosen.map(async (entry) => ({ name: entry.fileName, text: await read(entry) })));
}

describe.each(JDKS)('on the sources of JDK $version', ({ version, jdk, needs }) => {
  needs();
  let files;
  beforeEach(async ({ skip }) => {
    const archive = join(jdk, 'lib/src.zip');
    skip(!existsSync(archive), `needs ${archive}`);
    const own = ['Sample.java', 'Code.java', ...(version > 17 ? ['NewerCode.java'] : [])];
    files ??= [
      ...own.map((name) => ({
        name,
        isOwn: true,
        text: readFileSync(new URL(name, import.meta.url), 'utf8'),
      })),
      ...(await sampleOf(archive)),
    ];
  }, TIME_LIMIT);

  test('the short cuts give the tree of the grammar', { timeout: TIME_LIMIT }, () => {
    const level = new JavaLevel(version);
    for (const { name, text } of files) {
      for (const bodies of ['skip', 'build']) {
        const [quick, slow] = [parseByShortCuts, parseByGrammar].map((parse) =>
          JSON.stringify(parse(text, bodies, level)),
        );
        expect(quick === slow, name).toBe(true);
      }
    }
  });

  const unitOf = ({ name, text }) => {
    const { unit, problems } = parseJava(text, 'build', version);
    expect(problems, name).toEqual([]);
    return unit;
  };

  test('our nodes have the kinds and places that javac gives them', { timeout: TIME_LIMIT }, () => {
    const theirs = javacShapes(
      jdk,
      files.map(({ text }) => text),
    );
    expect(theirs.flat().length).toBeGreaterThan(10_000);
    files.forEach((file, i) =>
      expect.soft(differingShapes(unitOf(file), file.text, theirs[i]), file.name).toEqual([]),
    );
  });

  test('skipping bodies leaves the same declarations', { timeout: TIME_LIMIT }, () => {
    for (const { name, text } of files) {
      const [skipped, read] = ['skip', 'syntax'].map((bodies) =>
        JSON.stringify(parseJava(text, bodies, version)),
      );
      expect(skipped === read, name).toBe(true);
    }
  });

  test('a tree that is written out parses to the same tree', { timeout: TIME_LIMIT }, () => {
    const written = (text, unit) => wordsOf(text, (out) => writeUnit(out, unit));
    for (const file of files) {
      const text = layOut(written(file.text, unitOf(file)));
      const again = unitOf({ name: file.name, text });
      expect(gistOf(again) === gistOf(unitOf(file)), file.name).toBe(true);
    }
  });

  test('the stock java-parser finds as many of each construct', { timeout: TIME_LIMIT }, () => {
    // It is slow, and lacks the corners that our own files have.
    for (const file of files.filter(({ isOwn, text }) => !isOwn && scan(text).tokens.length < 1500)) {
      expect.soft(ourCounts(unitOf(file)), file.name).toEqual(stockCounts(lexAndParse(file.text).cst));
    }
  });
});

/** A tree less all that writing it out may change. */
function gistOf({ classes, module }): string {
  return JSON.stringify(shapeOf({ classes, module }), (key, value) => {
    if (key === 'doc') return undefined;
    if (key === 'statements') return value.filter(({ kind }) => kind !== 'empty');
    return key === 'modifiers' ? value.toSorted() : value;
  });
}
