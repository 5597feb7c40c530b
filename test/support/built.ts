import { existsSync } from 'node:fs';

/** Throws unless the package has been built. Most tests import src/, and need no build. */
export function requireBuild(): void {
  if (existsSync(new URL('../../dist/index.d.ts', import.meta.url))) return;
  throw new Error(
    'This test needs the built package. Run `npm run build` first, or `npm test`, which builds.',
  );
}
