// Compares the bytes of code that we count with those in javac's class files. README.md has the arguments.
import { openLibrary } from './harness/libraries.js';
import { javacLengths, ourLengths } from './size/lengths.js';
import { shapesAt } from './size/shapes.js';

/** Below this, a few bytes are a large share. */
const LONG = 200;

for (const name of process.argv.slice(2)) {
  const library = name.startsWith('shapes@') ? null : await openLibrary(name);
  const program = library?.programOf(library.paths) ?? shapesAt(Number(name.split('@')[1]));
  const theirs = javacLengths(program);
  const rows = Object.entries(ourLengths(program)).map(([key, ours]) => ({
    key,
    ours,
    theirs: theirs[key] ?? 0,
  }));
  const over = rows.filter((row) => row.ours > row.theirs);
  const long = rows.filter((row) => row.theirs >= LONG);
  const under = long.filter((row) => row.ours < 0.95 * row.theirs);
  for (const row of [...over, ...under]) console.log(`${row.key}: ${row.ours} of ${row.theirs}`);
  const sum = (side: 'ours' | 'theirs') => rows.reduce((total, row) => total + row[side], 0);
  console.log(
    `${name}: ${sum('ours')} of ${sum('theirs')} bytes; ${over.length} of ${rows.length} methods are counted too ` +
      `high, and ${under.length} of ${long.length} long ones more than 5% too low`,
  );
  if (over.length) process.exitCode = 1;
}
