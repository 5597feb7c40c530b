import { expect, test } from 'vitest';
import { ourFaults } from './harness/ours.js';
import { differencesIn, digestOf, judge, readRecords, readTables, TABLES } from './harness/tables.js';

const records = readRecords();

for (const table of readTables(TABLES)) {
  const record = records[table.name];
  const outcome = record?.differences.length ? 'differs from javac as pinned' : "gets javac's verdicts";

  test(`${table.name} ${outcome}`, async () => {
    expect(record?.digest, 'Run: npm run compare:tables -- --record').toBe(digestOf(table));
    const ours = await judge(table, (program) => ourFaults(program));
    expect(differencesIn(table, record.refused, ours)).toEqual(record.differences);
  }, 60_000);
}
