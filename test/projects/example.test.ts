import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { npm, pack, ROOT, temporaryFolder } from '../package/support.js';
import { needsMaven } from '../support/needs.js';

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true, force: true }));
needsMaven();

test(
  'the Maven example, with the packed library, passes and covers its processor',
  { timeout: 600_000 },
  async () => {
    const project = join(folder, 'example');
    const filter = (path) => !['node_modules', 'target'].includes(basename(path));
    cpSync(join(ROOT, 'docs/examples/maven'), project, { recursive: true, filter });
    const manifest = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
    manifest.devDependencies['expect-java'] = `file:${await pack(folder)}`;
    writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));

    const output = await npm(['install-test', '--prefer-offline', '--no-audit', '--no-fund'], project);
    expect(output).toContain('4 passed');
    // Without data from the agent, JaCoCo would skip its check and succeed.
    expect(output).toContain('All coverage checks have been met');
    expect(readFileSync(join(project, 'target/site/jacoco/index.html'), 'utf8')).toContain('example');
  },
);
