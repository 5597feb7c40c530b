import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Log } from '../../../src/binder/log.js';
import type { Program as Universe } from '../../../src/binder/program.js';
import { checkTopLevelClass } from '../../../src/bodies/check.js';
import { LAMBDA, measureClass } from '../../../src/bodies/size/class-size.js';
import { compile } from '../../../src/index.js';
import { filesBelow } from '../../conformance/harness/cases.js';
import { writeBelow } from '../../conformance/harness/files.js';
import { referenceJdk } from '../../support/reference-jdk.js';
import { type Program, referenceOf } from '../harness/program.js';

/** The bytes of code by `Class.method`. Overloads count together, and so do the lambdas of a class. */
export type Lengths = Record<string, number>;

const BRIDGE_OR_ACCESSOR = 0x1000;

/** What we count. Local and anonymous classes count together, under their top-level class. */
export function ourLengths({ sources, release, classpath }: Program): Lengths {
  const { rootElements, elements } = compile(sources, { release, classpath, cache: false });
  const lengths: Lengths = {};
  for (const { classes } of (rootElements[0].universe as Universe).units()) {
    for (const top of classes.filter(({ element }) => !element.outerClass)) {
      const facts = checkTopLevelClass(top, new Log());
      for (const source of [top, ...facts.classes.values()]) {
        for (const { name, bytes } of measureClass(source, facts).methods)
          add(lengths, elements.getBinaryName(source.element), name, bytes);
      }
    }
  }
  return lengths;
}

/** What the `Code` attributes of javac's class files hold. */
export function javacLengths(program: Program): Lengths {
  const { sources, release = 17, classpath = [] } = program;
  const folder = mkdtempSync(join(tmpdir(), 'expect-java-sizes'));
  try {
    for (const { path, content } of sources) writeBelow(folder, path, content);
    const options = [
      '-J-XX:TieredStopAtLevel=1',
      '-J-Xss16m',
      '-encoding',
      'UTF-8',
      '-nowarn',
      '-proc:none',
      '-d',
      'out',
    ];
    execFileSync(
      join(referenceJdk(referenceOf(program)), 'bin/javac'),
      [
        ...options,
        '--release',
        `${release}`,
        '-cp',
        classpath.join(delimiter) || 'out',
        ...sources.map(({ path }) => path),
      ],
      { cwd: folder, stdio: 'pipe', encoding: 'utf8' },
    );
    const lengths: Lengths = {};
    for (const file of filesBelow(join(folder, 'out'), '.class')) readLengths(readFileSync(file), lengths);
    return lengths;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function add(lengths: Lengths, owner: string, method: string, bytes: number): void {
  const key = `${owner.replaceAll('/', '.').replace(/\$.*\d.*|\$\d.*/, '$local')}.${method}`;
  lengths[key] = (lengths[key] ?? 0) + bytes;
}

/** JVMS 4.1 */
function readLengths(file: Buffer, lengths: Lengths): void {
  let at = 8;
  const u2 = () => file.readUInt16BE((at += 2) - 2);
  const pool: (string | number)[] = [];
  for (let index = 1, count = u2(); index < count; index++) {
    const tag = file[at++];
    if (tag === 1) pool[index] = file.toString('latin1', at + 2, (at = at + 2 + file.readUInt16BE(at)));
    else if ([7, 8, 16, 19, 20].includes(tag)) pool[index] = u2();
    else at += tag === 15 ? 3 : tag === 5 || tag === 6 ? (index++, 8) : 4;
  }
  at += 2;
  const owner = pool[pool[u2()]];
  at += 4 + 2 * file.readUInt16BE(at + 2);
  // The fields, and then the methods.
  for (let table = 0; table < 2; table++) {
    for (let members = u2(); members > 0; members--) {
      const [flags, name] = [u2(), String(pool[u2()]), u2()];
      for (let attributes = u2(); attributes > 0; attributes--) {
        const isCode = pool[u2()] === 'Code';
        if (isCode && name.startsWith('lambda$')) add(lengths, owner, LAMBDA, file.readUInt32BE(at + 8));
        else if (isCode && !(flags & BRIDGE_OR_ACCESSOR))
          add(lengths, owner, name, file.readUInt32BE(at + 8));
        at += 4 + file.readUInt32BE(at);
      }
    }
  }
}
