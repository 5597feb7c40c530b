import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { versionOf } from '../../classfile/containers/files.js';
import { filesIn } from '../../source/disk-cache.js';
import { packageFile } from '../../source/package-file.js';
import { JavacError } from '../javac-error.js';
import { childProcess } from '../builtins.js';
import { ARCHIVE, BridgeCache } from './bridge-cache.js';
import { javaCommand, tuningFor, withoutUserOptions, type Command, type Launch } from './launch.js';
import { temporaryFolder } from './temporary.js';
import { perWorker } from './worker.js';

const BUILD_TIMEOUT = 120_000;
const SOURCES = 'src/javac/bridge';
const INTERNALS = ['api', 'file', 'processing', 'util'].map(
  (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=expectjava`,
);

/** The Java side, compiled for one JDK. */
export interface Bridge {
  /** The command that runs it. One that is not `tuned` has no flag that an option of the user's could clash with. */
  command(tuned: boolean): Command;
  /** Whether its files have been damaged or deleted since it was opened. */
  isDamaged(): boolean;
}

/** Finds the Java side in the cache, or else compiles it. */
export async function openBridge(launch: Launch): Promise<Bridge> {
  const jdk = versionOf(join(launch.jdk.home, 'lib', 'modules'));
  const cache = BridgeCache.open(launch, jdk, filesIn(packageFile(SOURCES)));
  if (cache?.isIntact() && isPlain(pathForJvm(launch, cache.folder))) {
    return {
      command: (tuned) => commandFor(launch, cache.folder, tuned),
      isDamaged: () => !cache.isIntact(),
    };
  }
  const built = perWorker('bridge folders', () => new Map<string, string>());
  const key = `${jdk} ${cache !== null}`;
  let folder = built.get(key);
  if (!folder || !existsSync(folder)) {
    folder = temporaryFolder();
    if (!cache?.copyTo(folder)) await build(launch, folder, cache !== null);
    built.set(key, folder);
  }
  cache?.store(folder);
  return { command: (tuned) => commandFor(launch, folder, tuned), isDamaged: () => !existsSync(folder) };
}

/** The JVM takes a path with a delimiter for a list, and on Windows it gets its arguments in the system's code page. */
function isPlain(path: string): boolean {
  return !path.includes(delimiter) && (process.platform !== 'win32' || /^[ -~]*$/.test(path));
}

/** If what is odd lies in the project's own path, a relative path is without it. */
function pathForJvm({ cwd }: Launch, path: string): string {
  return [path, relative(cwd, path)].find(isPlain) ?? path;
}

function commandFor(launch: Launch, folder: string, tuned: boolean): Command {
  const archive = join(folder, ARCHIVE);
  // The JVM passes over an archive whose content is damaged, or that does not suit its options.
  const sharing = existsSync(archive)
    ? [`-XX:SharedArchiveFile=${pathForJvm(launch, archive)}`, '-XX:+VerifySharedSpaces']
    : [];
  return javaCommand(launch, tuned ? [...tuningFor(launch), ...sharing] : [], [
    ...INTERNALS,
    '--add-opens=jdk.compiler/com.sun.tools.javac.processing=expectjava',
    // What the javac command gives to processors.
    '--add-modules=ALL-DEFAULT',
    `--module-path=${pathForJvm(launch, join(folder, 'expectjava'))}`,
    '--module=expectjava/expectjava.Bridge',
    pathForJvm(launch, folder),
  ]);
}

/** The same run can archive javac's own classes (class-data sharing), which speeds up every later start. */
async function build(launch: Launch, folder: string, archive: boolean): Promise<void> {
  // Relative paths have no odd characters, and cannot bring back a folder that was removed as this process ended.
  const sourcesIn = (from: string, to: string): string[] =>
    readdirSync(packageFile(from))
      .filter((name) => name.endsWith('.java'))
      .map((name) => (cpSync(join(packageFile(from), name), join(folder, to, name)), join(to, name)));
  const bare = withoutUserOptions(launch);
  const { file, args, env } = javaCommand(
    bare,
    [...tuningFor(bare), ...(archive ? [`-XX:ArchiveClassesAtExit=${ARCHIVE}`] : [])],
    [
      ...['com.sun.tools.javac.Main', '-proc:none', '-XDstringConcat=inline', '-d', '.', ...INTERNALS],
      ...['--module-source-path=expectjava=src/main', '--patch-module=jdk.compiler=src/patch'],
      ...[...sourcesIn(SOURCES, 'src/main'), ...sourcesIn(`${SOURCES}/patch`, 'src/patch')],
    ],
  );
  try {
    await promisify(childProcess().execFile)(file, args, {
      cwd: folder,
      env,
      timeout: BUILD_TIMEOUT,
      windowsHide: true,
    });
  } catch (error) {
    rmSync(join(folder, ARCHIVE), { force: true });
    // Not every JVM can make an archive.
    if (archive) return build(launch, folder, false);
    const { stdout, stderr, message } = error as Error & { stdout?: string; stderr?: string };
    throw new JavacError(
      `The JDK at ${launch.jdk.home} could not run javac.\n\n${stderr || message}`,
      stdout,
    );
  }
  rmSync(join(folder, 'src'), { recursive: true });
}
