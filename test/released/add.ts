// Adds a release's examples and stored files to the compatibility tests: `npm run release:examples -- <commit>`.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesBelow } from '../conformance/harness/cases.js';
import { writeBelow } from '../conformance/harness/files.js';
import { examplesIn, ROOT } from '../docs/pages.js';
import { digestOf, DIGESTS, FIXTURES } from './fixtures.js';

const [commit] = process.argv.slice(2);
if (!commit || commit.startsWith('-')) throw new Error('Name the commit or tag of the release.');

const git = (...args: string[]): string => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' });
const read = (path: string): string => git('show', `${commit}:${path}`);
const paths = git('ls-tree', '-rz', '--name-only', commit).split('\0');
const { version } = JSON.parse(read('package.json'));
const digests = JSON.parse(readFileSync(DIGESTS, 'utf8'));
if (version in digests) throw new Error(`The examples of ${version} have been added before.`);

/** Takes over the snapshots whose names start with `from`, for the tests that `to` defines. */
function addSnapshots(file: string, from: string, to: string): void {
  const entries = read(file).match(/^exports\[[^]*?[^\\]`;$/gm) ?? [];
  for (const entry of entries.filter((text) => text.startsWith(`exports[\`${from}`))) {
    const renamed = entry.replace(`\`${from}`, `\`${version}/${to} > `);
    appendFileSync(join(ROOT, 'test/released/__snapshots__/manual.test.ts.snap'), `\n${renamed}\n`);
  }
}

const folder = join(FIXTURES, version);
const earlier = new Set(filesBelow(FIXTURES, '.ts').map((file) => readFileSync(file, 'utf8')));
for (const page of paths.filter((path) => /^(README|docs\/(?!examples).*)\.md$/.test(path))) {
  for (const [index, code] of examplesIn(read(page)).entries()) {
    if (code.startsWith('// excerpt') || earlier.has(code)) continue;
    const name = `${basename(page, '.md').toLowerCase()}-${index + 1}.ts`;
    writeBelow(folder, name, code);
    addSnapshots('test/docs/__snapshots__/examples.test.ts.snap', `${page}, example ${index + 1} > `, name);
  }
}
for (const path of paths.filter((path) => path.startsWith('docs/examples/'))) {
  const name = path.slice('docs/examples/'.length);
  // Of the Maven project, only the processor and its suite are run.
  if (/^maven\/(?!src\/main\/java|test\/cases)/.test(name)) continue;
  if (name.endsWith('.snap')) addSnapshots(path, '', name.replace(/__snapshots__\/|\.snap$/g, ''));
  else writeBelow(folder, name, read(path));
}
writeFileSync(DIGESTS, `${JSON.stringify({ ...digests, [version]: digestOf(version) }, null, 2)}\n`);
