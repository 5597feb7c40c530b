import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { needsGit } from '../support/needs.js';
import { install, node, ROOT, succeed, temporaryFolder } from './support.js';

needsGit();

/** What the build needs. It is taken from the working tree, which need not be committed, or a repository at all. */
const SOURCES = [
  'src',
  'package.json',
  'package-lock.json',
  '.gitignore',
  '.npmrc',
  'tsconfig.json',
  'tsup.config.ts',
];

test('installs from a git URL, which builds it', { timeout: 600_000 }, async () => {
  const folder = temporaryFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const [repository, project] = [join(folder, 'repository'), join(folder, 'project')];
  for (const path of SOURCES) cpSync(join(ROOT, path), join(repository, path), { recursive: true });
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '--message=Add the sources']])
    await succeed('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], repository);

  await install(project, `git+${pathToFileURL(repository)}`);

  const script =
    "console.log(require('expect-java').compile('class A extends Thread {}').element('A').getSuperclass())";
  expect((await node(project, ['--eval', script])).output).toBe('[DECLARED java.lang.Thread]\n');
  expect(existsSync(join(project, 'node_modules/expect-java/dist/vitest.d.ts'))).toBe(true);
});
