import type { NamedSource } from '../compilation/sources.js';

/** The values of an option of javac or java, under any of its names and in both spellings. */
export function valuesOf(args: readonly string[], ...names: string[]): string[] {
  return args.flatMap((arg, i) => {
    if (names.includes(arg)) return args.slice(i + 1, i + 2);
    const name = names.find((one) => one.startsWith('--') && arg.startsWith(`${one}=`));
    return name ? arg.slice(name.length + 1) : [];
  });
}

/** The release that an option such as `--release` or `-source` names last. `1.8` is 8. */
export function releaseIn(args: readonly string[], ...names: string[]): number | undefined {
  const release = /^(?:1\.)?(\d+)$/.exec(valuesOf(args, ...names).at(-1) ?? '');
  return release ? Number(release[1]) : undefined;
}

/** Code that may use internals of the JDK when it runs must also be compiled against them. */
export function exportsFor(jvmArgs: readonly string[]): string[] {
  const grants = valuesOf(jvmArgs, '--add-opens', '--add-exports');
  return [...new Set(grants)].map((grant) => `--add-exports=${grant}`);
}

/** What classes that were compiled with some arguments need of the JVM that runs them on a class path. */
export function runtimeFlagsIn(args: readonly string[]): string[] {
  const isOfJdk = (name: string): boolean => /^(java|jdk)\./.test(name);
  const modules = valuesOf(args, '--add-modules').flatMap((list) => list.split(','));
  return [
    ...args.filter((arg) => arg === '--enable-preview'),
    ...modules.filter(isOfJdk).map((name) => `--add-modules=${name}`),
    ...valuesOf(args, '--add-exports')
      .filter(isOfJdk)
      .map((grant) => `--add-exports=${grant.split('=')[0]}=ALL-UNNAMED`),
  ];
}

/** Whether a source declares a module, which turns the class path into a module path. */
export function isModuleInfo({ path }: NamedSource): boolean {
  return /(^|[/\\])module-info\.java$/.test(path);
}
