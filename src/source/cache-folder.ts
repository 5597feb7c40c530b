import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isSafeToCreate } from './trust.js';

/**
 * The folder that EXPECT_JAVA_CACHE names, or else one in the nearest node_modules. Null if it is off, if there is
 * none, or if another user could write to it.
 */
export function cacheFolder(setting: string | undefined, cwd: string): string | null {
  if (setting === 'off') return null;
  const folder = setting ? resolve(cwd, setting) : inNearestModules(cwd);
  return folder !== null && isSafeToCreate(folder) ? folder : null;
}

function inNearestModules(cwd: string): string | null {
  for (let folder = cwd; ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'node_modules')))
      return join(folder, 'node_modules', '.cache', 'expect-java');
    if (folder === dirname(folder)) return null;
  }
}
