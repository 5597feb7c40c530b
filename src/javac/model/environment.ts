import { openPlatform, type Platform } from '../../classfile/platform.js';
import type { ModuleOptions } from '../../model/module-options.js';
import { javacLike, JavaLevel, LATEST_RELEASE } from '../../source/releases.js';
import { releaseIn, valuesOf } from '../args.js';
import type { JavacOptions } from '../options.js';
import type { Setup } from '../setup.js';

/** The language that the compiler read, and its habits, which go by the JDK rather than by the release. */
export function levelOf({ jdk, release }: Setup, { args = [] }: JavacOptions): JavaLevel {
  const source = releaseIn(args, '-source', '--source') ?? release;
  const language = args.includes('--enable-preview') ? Math.max(source, LATEST_RELEASE) : source;
  return new JavaLevel(source, language, javacLike(jdk.version));
}

/** The classes of the JDK that the compiler saw. `-source` lowers the language, and leaves the API. */
export function platformOf(setup: Setup, options: JavacOptions): Platform {
  return { ...openPlatform({ jdk: setup.jdk.home, release: setup.release }), level: levelOf(setup, options) };
}

/** The options among the compiler's arguments that change the module graph. */
export function moduleOptionsOf({ args = [] }: JavacOptions): ModuleOptions {
  const names = (list: string): string[] => list.split(',').filter(Boolean);
  const table = (option: string): Map<string, string[]> => {
    const targets = new Map<string, string[]>();
    for (const [key = '', list = ''] of valuesOf(args, option).map((value) => value.split('='))) {
      const added = names(list).map((name) => (name === 'ALL-UNNAMED' ? '' : name));
      targets.set(key, [...(targets.get(key) ?? []), ...added]);
    }
    return targets;
  };
  return {
    exports: table('--add-exports'),
    reads: table('--add-reads'),
    roots: valuesOf(args, '--add-modules').flatMap(names),
    limit: names(valuesOf(args, '--limit-modules').at(-1) ?? ''),
  };
}
