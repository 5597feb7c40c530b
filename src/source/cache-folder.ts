import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The folder that EXPECT_JAVA_CACHE names, or else one in the nearest node_modules; null if it is off or there is none. */
export function cacheFolder(setting: string | undefined, cwd: string): string | null {
  if (setting === 'off') return null;
  if (setting) return resolve(cwd, setting);
  for (let folder = cwd; ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'node_modules')))
      return join(folder, 'node_modules', '.cache', 'expect-java');
    if (folder === dirname(folder)) return null;
  }
}
