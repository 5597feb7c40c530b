/** Which of the bundled releases has what an earlier one lacks, so that an error can say which to pass. */
import { Flag } from '../model/flags.js';
import type { ClassFile, Flagged } from './class-file.js';
import { classFlags, fieldFlags } from './elements/access-flags.js';
import { slashed } from './elements/loader.js';
import { MODULE_INFO, packageOfClass } from './internal-names.js';
import { openPlatform, type Platform } from './platform.js';
import { BUNDLED_RELEASES } from './platform/bundle-format.js';

/** The first bundled release after `release` that exports a package; null if none does. */
export function laterReleaseWithPackage(release: number, packageName: string): number | null {
  const name = slashed(packageName);
  return firstAfter(release, (platform) =>
    (platform.moduleOf(name)?.classesIn(name) ?? []).some((file) => apiClass(platform, `${name}/${file}`)),
  );
}

/** The same for a class, by its binary name (`java.lang.Thread$Builder`). A preview API does not count. */
export function laterReleaseWithClass(release: number, binaryName: string): number | null {
  return firstAfter(release, (platform) => apiClass(platform, slashed(binaryName)) !== null);
}

/** The same for a field or method of that name, which the class declares or inherits. */
export function laterReleaseWithMember(release: number, binaryName: string, name: string): number | null {
  const isWanted = (member: Flagged): boolean => member.name === name && isApi(fieldFlags(member));
  const has = (platform: Platform, file: ClassFile | null): boolean =>
    file !== null &&
    (file.fields.some(isWanted) ||
      file.methods.some(isWanted) ||
      [file.superName, ...file.interfaces].some((parent) => parent && has(platform, read(platform, parent))));
  return firstAfter(release, (platform) => has(platform, apiClass(platform, slashed(binaryName))));
}

function firstAfter(release: number, holds: (platform: Platform) => boolean): number | null {
  return BUNDLED_RELEASES.find((later) => later > release && holds(openPlatform({ release: later }))) ?? null;
}

const isApi = (flags: number): boolean =>
  !!(flags & (Flag.PUBLIC | Flag.PROTECTED)) && !(flags & Flag.PREVIEW);

const read = (platform: Platform, name: string): ClassFile | null =>
  platform.moduleOf(packageOfClass(name))?.read(name) ?? null;

function apiClass(platform: Platform, name: string): ClassFile | null {
  const packageName = packageOfClass(name);
  const exports = platform.moduleOf(packageName)?.read(MODULE_INFO)?.module?.exports;
  const file =
    exports?.some((grant) => grant.name === packageName && !grant.to.length) && read(platform, name);
  return file && isApi(classFlags(file, file.access)) ? file : null;
}
