// Compares our verdict on each row of some tables with javac's. README.md has the options.
import { existsSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { cached } from './harness/cache.js';
import { withJavac } from './harness/oracle.js';
import { ourFaults } from './harness/ours.js';
import {
  differencesIn,
  digestOf,
  judge,
  readRecords,
  readTables,
  RECORDS,
  TABLES,
} from './harness/tables.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { record: { type: 'boolean' }, show: { type: 'string', default: '20' } },
});
const places = positionals.filter((word) => existsSync(word));
const words = positionals.filter((word) => !existsSync(word));
const tables = (places.length ? places : [TABLES])
  .flatMap(readTables)
  .filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
if (tables.length === 0) throw new Error(`No table matches: ${positionals.join(' ')}`);

const records = positionals.length ? readRecords() : {};
const total = { rows: 0, valid: 0, refused: 0, missed: 0 };

await withJavac(async (ask) => {
  for (const table of tables) {
    const [theirs, ours] = [await judge(table, cached(ask)), await judge(table, (one) => ourFaults(one))];
    if (theirs[0]?.code === 'threw') console.log(`The frame does not compile: ${theirs[0].message}`);
    const refused = theirs.map((fault) => Number(!!fault)).join('');
    const differences = differencesIn(table, refused, ours);
    records[table.name] = { digest: digestOf(table), refused, differences };
    const valid = theirs.filter((fault) => !fault).length;
    const missed = differences.filter((text) => text.startsWith('missed')).length;
    total.rows += table.rows.length;
    total.valid += valid;
    total.missed += missed;
    total.refused += differences.length - missed;
    console.log(`### ${table.name}: ${table.rows.length} rows, ${valid} valid, ${differences.length} differ`);
    const step = Math.ceil(differences.length / Number(flags.show));
    for (const text of differences.filter((_, index) => index % step === 0)) {
      const index = table.rows.indexOf(text.slice(text.indexOf(' ') + 1));
      const { code, message } = ours[index] ?? theirs[index];
      console.log(`${text}\n    ${code}: ${message.replace(/\s+/g, ' ')}`);
    }
  }
});

if (flags.record) writeFileSync(RECORDS, `${JSON.stringify(records, null, 2)}\n`);
const { rows, valid, refused, missed } = total;
const share = ((100 * (rows - refused - missed)) / rows).toFixed(2);
console.log(`${rows} rows, ${share}% agree: ${refused} of ${valid} valid refused, ${missed} missed`);
