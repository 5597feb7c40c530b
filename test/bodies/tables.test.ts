import { expect, test } from 'vitest';
import { ourFaults } from './harness/ours.js';
import { differencesIn, digestOf, judge, readRecords, readTables, TABLES } from './harness/tables.js';

/** The most rows of a table that are replayed. `npm run compare:tables` compares them all. */
const SAMPLE = 100;

const records = readRecords();

for (const table of readTables(TABLES)) {
  const record = records[table.name];
  const outcome = record?.differences.length ? 'differs from javac as pinned' : "gets javac's verdicts";

  test(`${table.name} ${outcome}`, async () => {
    expect(record?.digest, 'Run: npm run compare:tables -- --record').toBe(digestOf(table));
    const step = Math.ceil(table.rows.length / SAMPLE);
    const isSampled = (_, index) => index % step === 0;
    const sample = { ...table, rows: table.rows.filter(isSampled) };
    const ours = await judge(sample, (program) => ourFaults(program));
    expect(differencesIn(sample, [...record.refused].filter(isSampled).join(''), ours)).toEqual(
      record.differences.filter((text) => sample.rows.includes(text.replace(/^\w+: /, ''))),
    );
  }, 60_000);
}
