import { describe } from 'vitest';
import { needsJdk, needsMaven } from '../support/needs.js';
import { examplePath, examplesOf, PAGES } from './pages.js';

// Each block defines tests of its own. An excerpt cannot stand alone; pages.test.ts checks those that quote a file.
for (const page of PAGES) {
  for (const [index, code] of examplesOf(page).entries()) {
    if (code.startsWith('// excerpt')) continue;
    describe(`${page}, example ${index + 1}`, async () => {
      if (code.startsWith('// needs a JDK')) needsJdk();
      if (code.startsWith('// needs Maven')) needsMaven();
      await import(/* @vite-ignore */ examplePath(page, index));
    });
  }
}
