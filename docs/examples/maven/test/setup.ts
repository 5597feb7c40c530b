import { rmSync } from 'node:fs';
import { coverageFile, project } from './project.js';

/** Builds before any test's clock starts, and forgets the coverage of earlier runs. */
export async function setup() {
  rmSync(coverageFile, { force: true });
  await project();
}
