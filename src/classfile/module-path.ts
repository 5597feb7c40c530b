import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ClassContainer } from './class-file.js';
import { openEntry, pathsIn, realPathOf } from './class-path.js';
import { kindOf, reading } from './containers/files.js';
import { MODULE_INFO } from './internal-names.js';
import { jmodContainer } from './platform/jmods.js';

/**
 * Opens the modules of a module path. An entry is a jar, a jmod, a folder with a `module-info.class`, or a folder
 * of those, and is written as on a class path. A manifest's `Class-Path` adds nothing here.
 */
export function openModulePath(entries: readonly string[], release: number): ClassContainer[] {
  const byRealPath = new Map<string, string>();
  for (const path of pathsIn(entries).flatMap(modulesAt)) {
    const realPath = realPathOf(path);
    if (!byRealPath.has(realPath)) byRealPath.set(realPath, path);
  }
  return [...byRealPath.values()].flatMap((path) =>
    isJmod(path) ? jmodContainer(path, path, null) : (openEntry(path, release)?.container ?? []),
  );
}

const isJmod = (path: string): boolean => path.endsWith('.jmod') && kindOf(path) === 'file';
const isExploded = (path: string): boolean => kindOf(join(path, `${MODULE_INFO}.class`)) === 'file';

function modulesAt(path: string): string[] {
  if (kindOf(path) !== 'folder' || isExploded(path)) return [path];
  const modules = reading(path, () => readdirSync(path))
    .sort()
    .map((name) => join(path, name))
    .filter((inner) => isExploded(inner) || (/\.(jar|jmod)$/.test(inner) && kindOf(inner) === 'file'));
  // Classes outside any module stay in sight, so that an error can say why they cannot be used.
  return modules.length > 0 ? modules : [path];
}
