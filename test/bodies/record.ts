// Records javac's errors for the cases of rules/ that are new or have changed. With --all it asks about every
// case. --check does too, writes nothing, and fails if the answers differ from the committed ones.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { filesBelow } from '../conformance/harness/cases.js';
import { writeBelow } from '../conformance/harness/files.js';
import { cached } from './harness/cache.js';
import { withJavac } from './harness/oracle.js';
import { referenceOf } from './harness/program.js';
import { families, lineOf, RECORD_COMMAND, RECORDED, recordingOf } from './harness/rules.js';

const { check, all = check } = parseArgs({
  options: { check: { type: 'boolean' }, all: { type: 'boolean' } },
}).values;
const corpus = families();
const changes: string[] = [];
let asked = 0;

await withJavac(async (ask) => {
  for (const family of corpus) {
    const recorded = recordingOf(family);
    const before = existsSync(family.recordingFile) ? readFileSync(family.recordingFile, 'utf8') : '';
    let after = '';
    for (const program of family.programs) {
      const canAsk = referenceOf(program) === 17 || !process.env.EXPECT_JAVA_NO_JDK25;
      const kept = all && canAsk ? undefined : recorded(program);
      if (!kept) asked++;
      const line = lineOf(program, kept ?? (await (all ? ask : cached(ask))(program)));
      if (check && !before.includes(line)) console.error(`${family.name}/${line.trimEnd()}`);
      after += line;
    }
    if (after === before) continue;
    changes.push(family.name);
    if (!check) writeBelow(RECORDED, basename(family.recordingFile), after);
  }
});
for (const file of filesBelow(RECORDED, '.txt')) {
  if (corpus.some(({ recordingFile }) => recordingFile === file)) continue;
  changes.push(basename(file));
  if (!check) rmSync(file);
}

console.log(`javac compiled ${asked} programs; ${changes.length} recordings changed`);
if (check && changes.length > 0) {
  console.error(`These differ from javac's answers: ${changes.join(', ')}\nRun: ${RECORD_COMMAND} -- --all`);
  process.exitCode = 1;
}
