/** The name under which a container holds its module's declaration. */
export const MODULE_INFO = 'module-info';

/** Splits `java/util/Map$Entry` into `java/util` and `Map$Entry`. */
export function splitClassName(name: string): [packageName: string, fileName: string] {
  const slash = name.lastIndexOf('/');
  return [name.slice(0, Math.max(0, slash)), name.slice(slash + 1)];
}

/** Whether a folder's name can be part of a package's name, as `META-INF` and `..` cannot. */
export function isPackageFolder(name: string): boolean {
  return /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u.test(name);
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
    if (name !== '' && !name.split('/').every(isPackageFolder)) packages.delete(name);
  }
  return packages;
}
