import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let root: string | undefined;

/** The absolute path of a file that ships with this package, given from the package's root. */
export function packageFile(path: string): string {
  if (root === undefined) {
    // This code runs from dist/ once built and from src/source/ under test.
    root = dirname(fileURLToPath(import.meta.url));
    while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);
  }
  return join(root, path);
}
