import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Compilation } from '../compilation/compilation.js';
import { CompileError } from '../compilation/compile-error.js';
import { readResources } from '../processing/options.js';
import { temporaryFolder } from './jvm/temporary.js';
import type { JavacOptions } from './options.js';

/** Writes resources and a compilation's class output to a temporary folder. Their paths have been checked. */
export function writeClassFolder(compilation: Compilation, resources?: JavacOptions['resources']): string {
  const errors = compilation.diagnostics.filter(({ kind }) => kind === 'ERROR');
  if (errors.length)
    throw new CompileError(errors, 'Sources given to precompile, or as processors, must compile.');

  const folder = temporaryFolder();
  const outputs = compilation.generatedFiles.filter(({ location }) => location === 'CLASS_OUTPUT');
  for (const [path, data] of [
    ...readResources(resources),
    ...outputs.map(({ path, bytes }) => [path, bytes] as const),
  ]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
  }
  return folder;
}
