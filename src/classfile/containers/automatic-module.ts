import { isPackageFolder } from '../internal-names.js';

/** JLS 3.9, 3.10.3, 3.10.8 */
const RESERVED = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new
  null package private protected public return short static strictfp super switch synchronized this throw
  throws transient true try void volatile while`.split(/\s+/),
);

/**
 * A jar's name as an automatic module, as `java.lang.module.ModuleFinder.of` specifies: the name `declared` in
 * its manifest, or else one made from its file name. Null if that is not a legal name for a module.
 */
export function automaticModuleName(fileName: string, declared: string | undefined): string | null {
  const name = declared ?? nameFromFile(fileName);
  return name.split('.').every((part) => isPackageFolder(part) && !RESERVED.has(part)) ? name : null;
}

function nameFromFile(fileName: string): string {
  const withoutVersion = fileName.replace(/\.jar$/i, '').replace(/-\d+(\..*)?$/s, '');
  return (withoutVersion.match(/[A-Za-z0-9]+/g) ?? []).join('.');
}
