import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { matchers } from 'expect-java/matchers';
import { expect, test } from 'vitest';
import { KNOWN_DIFFERENCES } from '../conformance/known-differences.js';
import { examplesOf, PAGES, ROOT, textOf } from './pages.js';

const anchorsOf = (page: string) =>
  [...textOf(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = [
    ...textOf(page)
      .replace(/```.*?```|`[^`\n]*`/gs, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(String)).toEqual([]);
});

test('the README links to every page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

test('every matcher is in an example that runs', () => {
  const code = examplesOf('docs/matchers.md').join('');
  expect(Object.keys(matchers).filter((name) => !code.includes(`.${name}(`))).toEqual([]);
});

test('the tutorial quotes its example as it is', () => {
  const [processor, suite] = examplesOf('docs/processors.md').map((code) => code.replace('// excerpt\n', ''));
  expect(processor).toBe(textOf('docs/examples/names/names-processor.ts'));
  expect(suite).toBe(textOf('docs/examples/names/names.test.ts'));
});

test('every known difference from javac is documented', () => {
  const page = textOf('docs/conformance.md');
  expect(KNOWN_DIFFERENCES.map(({ reason }) => reason).filter((reason) => !page.includes(reason))).toEqual(
    [],
  );
});
