// `npm run record:lombok`: fills in Lombok's answers in cases.tsv, where a new row needs only its source.
import { writeFileSync } from 'node:fs';
import { askLombok, CASES, TABLE } from './cases.js';
import { ourModelOf } from './stand-ins.js';

const rows = (await askLombok(ourModelOf)).map(({ source, verdict, added }, i) =>
  [source, verdict, CASES[i].ours, added].join('\t').trimEnd(),
);
writeFileSync(TABLE, ['source\tverdict\tours\tadded', ...rows, ''].join('\n'));
