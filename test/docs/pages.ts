import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** The TypeScript blocks in some Markdown. */
export const examplesIn = (text: string) =>
  [...text.matchAll(/^```ts\n(.*?)^```/gms)].map((match) => match[1]!);

/** The TypeScript blocks of a page. */
export const examplesOf = (page: string) => examplesIn(textOf(page));

/** The path under which `examplesPlugin` serves a block as a module. */
export const examplePath = (page: string, index: number) => join(ROOT, `${page}.example-${index}.ts`);

/** Lets a test import the blocks of the manual. */
export function examplesPlugin() {
  const parse = (id: string) => /((?:docs\/)?[\w-]+\.md)\.example-(\d+)\.ts$/.exec(id);
  return {
    name: 'examples-of-the-manual',
    resolveId: (id: string) => (parse(id) ? examplePath(parse(id)![1]!, Number(parse(id)![2])) : null),
    load: (id: string) => (parse(id) ? examplesOf(parse(id)![1]!)[Number(parse(id)![2])] : null),
  };
}
