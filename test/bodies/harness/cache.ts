import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { writeBelow } from '../../conformance/harness/files.js';
import type { Ask } from './oracle.js';

const CACHE = join(tmpdir(), 'expect-java-mutants');

/** Keeps javac's answers in the temporary folder, by all that javac is given. */
export const cached =
  (ask: Ask): Ask =>
  async (program) => {
    const { sources, release, module, classpath = [] } = program;
    const given = JSON.stringify([sources, release, module, classpath.map((jar) => basename(jar))]);
    const name = `${createHash('sha256').update(given).digest('hex').slice(0, 24)}.json`;
    if (existsSync(join(CACHE, name))) return JSON.parse(readFileSync(join(CACHE, name), 'utf8'));
    const faults = await ask(program);
    writeBelow(CACHE, name, JSON.stringify(faults));
    return faults;
  };
