// Records what javac says about every cast between two of the types. Run: npx tsx test/types/casts/record.ts
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { referenceJdk } from '../../support/reference-jdk.js';
import { DECLARATIONS, recordingOf, TYPES, VARIABLES } from './types.js';

const OPTIONS = ['-XDrawDiagnostics', '-Xlint:unchecked', '-Xmaxerrs', '999999', '-Xmaxwarns', '999999'];

// One cast a line, from the second line on.
const methods = TYPES.map(
  (from, i) => `void m${i}(${from} x) { ${TYPES.map((to) => `o = (${to}) x;`).join('\n')} }`,
);
const source = `${DECLARATIONS.replaceAll('\n', ' ')} class Scope${VARIABLES} { Object o;\n${methods.join('\n')} }`;

const folder = mkdtempSync(join(tmpdir(), 'casts-'));
try {
  writeFileSync(join(folder, 'Scope.java'), source);
  for (const release of [17, 25]) {
    const javac = join(referenceJdk(release), 'bin/javac');
    const { stderr } = spawnSync(javac, [...OPTIONS, 'Scope.java'], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    const rows = TYPES.map(() => TYPES.map(() => 'c'));
    for (const [, line, kind] of stderr.matchAll(/^Scope\.java:(\d+):\d+: compiler\.(err|warn)/gm)) {
      const [row, column] = [rows[Math.floor((+line - 2) / TYPES.length)], (+line - 2) % TYPES.length];
      if (row[column] !== 'x') row[column] = kind === 'err' ? 'x' : 'u';
    }
    writeFileSync(recordingOf(release), rows.map((row) => `${row.join('')}\n`).join(''));
  }
} finally {
  rmSync(folder, { recursive: true });
}
