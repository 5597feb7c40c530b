import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Compilation } from '../compilation/compilation.js';
import { CompileError } from '../compilation/compile-error.js';
import { readResources } from '../processing/options.js';
import { temporaryFolder } from './jvm/temporary.js';
import type { JavacOptions } from './options.js';

/** Contents by relative path. The paths have been checked. */
type Files = readonly (readonly [path: string, data: string | Uint8Array])[];

/** Writes resources and a compilation's class output to a temporary folder. */
export function writeClassFolder(compilation: Compilation, resources?: JavacOptions['resources']): string {
  requireNoErrors(compilation, 'Sources given to precompile, or as processors, must compile.');
  return writeFolder(classOutputOf(compilation, resources));
}

/** Throws a `CompileError` with some advice if a compilation has errors, even if it allows them. */
export function requireNoErrors({ diagnostics }: Compilation, advice: string): void {
  const errors = diagnostics.filter(({ kind }) => kind === 'ERROR');
  if (errors.length) throw new CompileError(errors, advice);
}

/** What a build would have in its folder of classes. */
export function classOutputOf({ generatedFiles }: Compilation, resources?: JavacOptions['resources']): Files {
  const outputs = generatedFiles.filter(({ location }) => location === 'CLASS_OUTPUT');
  return [...readResources(resources), ...outputs.map(({ path, bytes }) => [path, bytes] as const)];
}

/** Writes files to a new temporary folder. */
export function writeFolder(files: Files): string {
  const folder = temporaryFolder();
  for (const [path, data] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
  }
  return folder;
}
