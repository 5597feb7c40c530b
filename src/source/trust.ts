import { lstatSync, readlinkSync, realpathSync, type Stats } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';

const [GROUP_WRITES, OTHERS_WRITE, STICKY] = [0o020, 0o002, 0o1000];

/**
 * Whether a file or folder exists, and only this user and root can have written it or any folder on the way
 * to it. Ask of the very file that will run, or of a folder that holds nothing but what we wrote. It never throws.
 */
export function isSafeToRunFrom(path: string): boolean {
  return isTrusted(resolve(path), false);
}

/** Whether a folder is safe to run from, or would be if we made it now. It never throws. */
export function isSafeToCreate(folder: string): boolean {
  const path = resolve(folder);
  let existing = path;
  while (!statsOf(existing) && existing !== dirname(existing)) existing = dirname(existing);
  return isTrusted(existing, existing !== path);
}

/** Whether a file exists, is no link, and is closed to other users. Its folder is not checked. It never throws. */
export function isOwnFile(path: string): boolean {
  const stats = statsOf(path);
  return !!stats?.isFile() && (!process.geteuid || (isOwner(stats) && !isShared(stats)));
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function isTrusted(path: string, isAncestor: boolean): boolean {
  try {
    // This also throws for a missing path, and for links that lead in a circle.
    const real = realpathSync.native(path);
    return process.geteuid ? isOurs(path, isAncestor) : isInProfile(real);
  } catch {
    return false;
  }
}

function isOurs(path: string, isAncestor: boolean): boolean {
  const stats = lstatSync(path);
  const parent = dirname(path);
  if (!isOwner(stats)) return false;
  if (parent !== path && !isOurs(parent, true)) return false;
  if (stats.isSymbolicLink())
    return isOurs(resolve(realpathSync.native(parent), readlinkSync(path)), isAncestor);
  // In a sticky folder such as /tmp, others can add entries but cannot replace ours.
  return !isShared(stats) || (isAncestor && (stats.mode & STICKY) !== 0);
}

const isOwner = ({ uid }: Stats): boolean => uid === 0 || uid === process.geteuid!();

/** Many Linux systems give each user a group of the same number, and let that group write by default. */
function isShared({ mode, gid }: Stats): boolean {
  const isPrivateGroup = gid !== 0 && gid === process.geteuid!() && gid === process.getegid!();
  return (mode & OTHERS_WRITE) !== 0 || ((mode & GROUP_WRITES) !== 0 && !isPrivateGroup);
}

/** Node cannot read Windows' access lists. By default, only a user's profile is closed to other users. */
function isInProfile(path: string): boolean {
  const profile = process.env.USERPROFILE;
  return !!profile && (path + sep).toLowerCase().startsWith((resolve(profile) + sep).toLowerCase());
}
