import { isIdentifier } from '../syntax/lexer/token.js';

/** The name under which a container holds its module's declaration. */
export const MODULE_INFO = 'module-info';

/** The `java/util` of `java/util/Map$Entry`. */
export function packageOfClass(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('/')));
}

/** Splits `java/util/Map$Entry` into `java/util` and `Map$Entry`. */
export function splitClassName(name: string): [packageName: string, fileName: string] {
  return [packageOfClass(name), name.slice(name.lastIndexOf('/') + 1)];
}

/** Groups classes by package, leaving out `module-info` and what is in no package's folder. */
export function groupByPackage(classNames: Iterable<string>): Map<string, string[]> {
  const packages = new Map<string, string[]>();
  for (const name of classNames) {
    if (name === MODULE_INFO || name.startsWith('/')) continue;
    const [packageName, fileName] = splitClassName(name);
    if (!packages.get(packageName)?.push(fileName)) packages.set(packageName, [fileName]);
  }
  for (const name of packages.keys()) {
    if (name !== '' && !name.split('/').every(isIdentifier)) packages.delete(name);
  }
  return packages;
}
