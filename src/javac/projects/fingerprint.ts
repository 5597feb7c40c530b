import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from '../../classfile/containers/files.js';
import { crypto } from '../builtins.js';

/** Files and folders, which need not exist, less some others. */
export interface FileSet {
  readonly included: readonly string[];
  readonly excluded: readonly string[];
}

const NEVER_INPUT = /^(node_modules|\.git|\.gradle|\.kotlin|\.DS_Store|\..*\.sw[op]|.*~)$/;

/** A text that changes with the names of the files in a set, and with the content of those that `isRead` accepts. */
export function fingerprint(set: FileSet, isRead: (file: string) => boolean = () => true): string {
  const hash = crypto().createHash('sha256');
  for (const file of filesIn(set)) {
    const content = isRead(file) ? contentOf(file) : Buffer.of();
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/** Whether a file of a set was written or moved after some time. */
export function wasTouchedAfter(set: FileSet, time: number): boolean {
  return filesIn(set).some(
    (file) => Math.floor(statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity) > time,
  );
}

/** The files of a set. */
export function filesIn({ included, excluded }: FileSet): string[] {
  const files = new Set<string>();
  const entered = new Set<string>();
  const visit = (path: string): void => {
    const kind = kindOf(path);
    if (kind === 'file') files.add(path);
    if (kind !== 'folder' || entered.size === entered.add(realpathSync.native(path)).size) return;
    for (const name of readdirSync(path).sort()) {
      if (!NEVER_INPUT.test(name) && !excluded.includes(join(path, name))) visit(join(path, name));
    }
  };
  included.forEach(visit);
  return [...files];
}

function contentOf(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch {
    // It has just been removed, or is not ours to read. If the build needs it, the tool will say so.
    return Buffer.of();
  }
}
