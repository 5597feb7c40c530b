// Writes javac's answers into the files of cases/ whose names contain an argument, or into all.
import { writeFileSync } from 'node:fs';
import { compileWithJavac } from '../../src/javac/index.js';
import { referenceJdk } from '../support/reference-jdk.js';
import { answersOf, families, GROUPS, RELEASES } from './cases.js';

const names = process.argv.slice(2);
const chosen = families().filter(({ name }) => names.length === 0 || names.some((one) => name.includes(one)));

for (const release of RELEASES) {
  for (const family of chosen) {
    for (const one of family.cases) one.answers[release] = [];
    for (const group of GROUPS) {
      const args = [`-Xdoclint:${group}`, '-Xmaxerrs', '9999', '-Xmaxwarns', '9999'];
      const compilation = await compileWithJavac(family.sources, { jdk: referenceJdk(release), args });
      answersOf(family, group, compilation).forEach((found, i) =>
        family.cases[i].answers[release].push(...found),
      );
      const others = compilation.diagnostics.filter(
        ({ kind, code }) => kind === 'ERROR' && !code.includes('.proc.'),
      );
      if (others.length > 0 && !family.name.startsWith('with-')) throw new Error(others.join('\n'));
    }
  }
}

for (const { file, cases } of chosen) {
  const lines = cases.flatMap(({ text, answers: { 17: older, 25: newer } }) => {
    const onlyNewer = [...newer];
    const isShared = (answer) => onlyNewer.includes(answer) && onlyNewer.splice(onlyNewer.indexOf(answer), 1);
    const first = older.map((answer) => `    > ${isShared(answer) ? '17,25' : '17'} ${answer}`);
    return [text, ...first, ...onlyNewer.map((answer) => `    > 25 ${answer}`)];
  });
  writeFileSync(file, `${lines.join('\n')}\n`);
}
