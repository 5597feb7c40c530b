import { join } from 'node:path';
import { packageFile } from '../source/package-file.js';
import { DEFAULT_LEVEL, JavaLevel } from '../source/releases.js';
import { BoundedCache } from '../source/bounded-cache.js';
import { type ClassContainer, ClassPathError } from './class-file.js';
import { versionOf } from './containers/files.js';
import { findJdk, type Jdk } from './find-jdk.js';
import { BUNDLE_PATH, BUNDLED_RELEASES } from './platform/bundle-format.js';
import { Bundle } from './platform/bundle.js';
import { CtSym } from './platform/ct-sym.js';
import { openImage } from './platform/jimage.js';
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

let bundle: Bundle | undefined;
let byDefault: Platform | undefined;
const bundled = new Map<number, Platform>();
const installed = new BoundedCache<string, Platform>(8);

/**
 * Opens a bundled release, or one from an installed JDK if the options call for that.
 * Throws a `ClassPathError` if there is no such JDK or it lacks the release.
 */
export function openPlatform({ jdk, release }: { jdk?: string; release?: number } = {}): Platform {
  if (jdk !== undefined) return installedPlatform(findJdk(jdk), release);
  if (release === undefined)
    return (byDefault ??= { ...bundledPlatform(DEFAULT_LEVEL.release), level: DEFAULT_LEVEL });
  return BUNDLED_RELEASES.includes(release)
    ? bundledPlatform(release)
    : installedPlatform(jdkFor(release), release);
}

function bundledPlatform(release: number): Platform {
  bundle ??= new Bundle(packageFile(BUNDLE_PATH));
  if (!bundled.has(release)) bundled.set(release, platformOf(release, bundle.modules(release)));
  return bundled.get(release)!;
}

function jdkFor(release: number): Jdk {
  try {
    return findJdk();
  } catch (cause) {
    const needs = `Release ${release} has to be read from a JDK, since the bundled ones are ${BUNDLED_RELEASES.join(', ')}.`;
    throw new ClassPathError(`${needs} ${(cause as Error).message}`, { cause });
  }
}

function installedPlatform(jdk: Jdk, release = jdk.version): Platform {
  const key = `${release} ${versionOf(join(jdk.home, 'release'))}`;
  return installed.get(key, () => platformOf(release, modulesOf(jdk, release)));
}

function modulesOf({ home, version }: Jdk, release: number): ClassContainer[] {
  const ownModules = (): ClassContainer[] | null => openJmods(home) ?? openImage(home);
  const own = release === version ? ownModules() : null;
  if (own) return own;
  const ctSym = CtSym.open(home);
  const releases = ctSym?.releases() ?? [];
  if (ctSym && releases.includes(release)) return ctSym.modules(release);

  const available = [...new Set(ownModules() ? [...releases, version] : releases)].sort((a, b) => a - b);
  const reason =
    release === version
      ? ': it has no lib/modules, no jmods folder, and no lib/ct.sym that holds that release'
      : '';
  throw new ClassPathError(
    `The JDK ${version} at ${home} cannot supply release ${release}${reason}. ` +
      (available.length > 0 ? `It has releases ${available.join(', ')}. ` : '') +
      `Releases ${BUNDLED_RELEASES.join(', ')} are also bundled: leave out the jdk option to use one.`,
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
