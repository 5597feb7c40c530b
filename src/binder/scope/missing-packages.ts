import type { DottedName } from '../../syntax/tree.js';
import type { Program } from '../program.js';

/**
 * The package that a qualified name starts with, of at most `length` parts, if it cannot be found. By convention the
 * first part with a capital is a class. No name is resolved, so this may be asked at any time.
 */
export function missingPackageAtStart(
  program: Program,
  name: DottedName,
  length: number,
): string | undefined {
  const parts = name.map((part) => part.name);
  const before = (index: number): string => parts.slice(0, index).join('.');
  if (parts.some((part, i) => i > 0 && program.topLevelClass(before(i), part))) return undefined;
  const firstClass = parts.findIndex((part) => /^\p{Lu}/u.test(part));
  const packageName = before(firstClass < 0 ? length : firstClass);
  return !packageName || program.isObservablePackage(packageName) ? undefined : packageName;
}
