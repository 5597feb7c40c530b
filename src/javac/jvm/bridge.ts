import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { versionOf } from '../../classfile/containers/files.js';
import { packageFile } from '../../source/package-file.js';
import { JavacError } from '../javac-error.js';
import { childProcess } from '../builtins.js';
import { ARCHIVE, BridgeCache } from './bridge-cache.js';
import { javaCommand, type Command, type Launch } from './launch.js';
import { temporaryFolder } from './temporary.js';
import { perWorker } from './worker.js';

const BUILD_TIMEOUT = 120_000;

/** The command that runs the Java side, which is compiled on first use with each JDK. */
export async function bridgeCommand(launch: Launch): Promise<Command> {
  const folder = await bridgeFolder(launch);
  const archive = join(folder, ARCHIVE);
  // The JVM passes over an archive that is damaged or does not suit its options.
  const sharing = existsSync(archive) ? [`-XX:SharedArchiveFile=${archive}`, '-XX:+VerifySharedSpaces'] : [];
  return javaCommand(launch, sharing, ['-cp', folder, 'expectjava.Bridge']);
}

async function bridgeFolder(launch: Launch): Promise<string> {
  const root = packageFile('src/javac/bridge');
  const sources = readdirSync(root)
    .filter((name) => name.endsWith('.java'))
    .map((name) => join(root, name));
  const jdk = versionOf(join(launch.jdk.home, 'release'));
  const cache = BridgeCache.open(launch, jdk, sources);
  if (cache?.isIntact()) return cache.folder;

  const built = perWorker('bridge folders', () => new Map<string, string>());
  const known = built.get(jdk);
  if (known && existsSync(known)) return known;
  const folder = temporaryFolder();
  await build(launch, sources, folder, cache !== null);
  cache?.store(folder);
  built.set(jdk, folder);
  return folder;
}

/** The same run can archive javac's own classes (class-data sharing), which speeds up every later start. */
async function build(launch: Launch, sources: string[], folder: string, archive: boolean): Promise<void> {
  const { file, args, env } = javaCommand(
    { ...launch, jvmArgs: [] },
    archive ? [`-XX:ArchiveClassesAtExit=${ARCHIVE}`] : [],
    // Relative output cannot bring back a folder that was removed because this process ended.
    ['com.sun.tools.javac.Main', '-proc:none', '-d', '.', ...sources],
  );
  try {
    await promisify(childProcess().execFile)(file, args, {
      cwd: folder,
      env,
      timeout: BUILD_TIMEOUT,
      windowsHide: true,
    });
  } catch (error) {
    // Not every JVM can make an archive.
    if (archive) return build(launch, sources, folder, false);
    const { stdout, stderr, message } = error as Error & { stdout?: string; stderr?: string };
    throw new JavacError(
      `The JDK at ${launch.jdk.home} could not run javac.\n\n${stderr || message}`,
      stdout,
    );
  }
}
