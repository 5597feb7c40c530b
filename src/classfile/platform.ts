import { join } from 'node:path';
import { packageFile } from '../source/package-file.js';
import { DEFAULT_LEVEL, JavaLevel } from '../source/releases.js';
import { BoundedCache } from './bounded-cache.js';
import { type ClassContainer, ClassPathError } from './class-file.js';
import { versionOf } from './containers/files.js';
import { findJdk, type Jdk } from './find-jdk.js';
import { BUNDLE_PATH, BUNDLED_RELEASE } from './platform/bundle-format.js';
import { openBundle } from './platform/bundle.js';
import { CtSym } from './platform/ct-sym.js';
import { openJmods } from './platform/jmods.js';

/** The classes of one release of Java. */
export interface Platform {
  readonly release: number;
  /** The language level that goes with the options that it was opened for. */
  readonly level: JavaLevel;
  /** By name, incubator modules included. A release from before modules has one, with no `module-info`. */
  readonly modules: readonly ClassContainer[];
  /** The module that holds a package, exported or not. The name is in internal form. */
  moduleOf(packageName: string): ClassContainer | null;
}

let bundled: Platform | undefined;
let byDefault: Platform | undefined;
const installed = new BoundedCache<string, Platform>(8);

/**
 * Opens the bundled signatures of Java 17, or a release from an installed JDK if the options call for one.
 * Throws a `ClassPathError` if there is no such JDK or it lacks the release.
 */
export function openPlatform(options: { jdk?: string; release?: number } = {}): Platform {
  if (options.jdk === undefined && options.release === undefined)
    return (byDefault ??= { ...openPlatform({ release: DEFAULT_LEVEL.release }), level: DEFAULT_LEVEL });
  if (options.jdk === undefined && options.release === BUNDLED_RELEASE) {
    return (bundled ??= platformOf(BUNDLED_RELEASE, openBundle(packageFile(BUNDLE_PATH))));
  }
  const jdk = findJdk(options.jdk);
  const release = options.release ?? jdk.version;
  const key = `${release} ${versionOf(join(jdk.home, 'release'))}`;
  return installed.get(key, () => platformOf(release, modulesOf(jdk, release)));
}

function modulesOf({ home, version }: Jdk, release: number): ClassContainer[] {
  const jmods = openJmods(home);
  if (jmods && release === version) return jmods;
  const ctSym = CtSym.open(home);
  const releases = ctSym?.releases() ?? [];
  if (ctSym && releases.includes(release)) return ctSym.modules(release);

  const available = [...new Set(jmods ? [...releases, version] : releases)].sort((a, b) => a - b);
  const reason =
    release === version ? ': it has no jmods folder, and no lib/ct.sym that holds that release' : '';
  throw new ClassPathError(
    `The JDK ${version} at ${home} cannot supply release ${release}${reason}. ` +
      (available.length > 0 ? `It has releases ${available.join(', ')}. ` : '') +
      `Release ${BUNDLED_RELEASE} is also bundled: leave out the jdk option to use it.`,
  );
}

function platformOf(release: number, modules: readonly ClassContainer[]): Platform {
  // java.base sorts first, so the commonest look-ups open no other jmod.
  let homes: Map<string, ClassContainer> | undefined;
  const moduleOf = (name: string): ClassContainer | null => {
    if (modules[0]?.packages().has(name)) return modules[0];
    homes ??= new Map(modules.flatMap((module) => [...module.packages()].map((one) => [one, module])));
    return homes.get(name) ?? null;
  };
  return { release, level: new JavaLevel(release), modules, moduleOf };
}
