import type { URL } from 'node:url';
import { checkOptions } from '../compilation/options.js';
import { realGlobal } from '../javac/jvm/worker.js';
import { ticking } from '../javac/projects/clock.js';
import { artifactOf, type Artifact } from './artifact.js';
import { DownloadError } from './download-error.js';
import { download, TIMING } from './download.js';
import { HttpClient } from './http.js';
import { bare, central, repositoryAt, repositoryUrl } from './repository.js';
import { Settings } from './settings.js';
import { inLocalRepository, JarStore } from './store.js';

/** The options of `mavenJars`. */
export interface MavenJarsOptions {
  /** The URL of a Maven repository to download from, instead of Maven Central or its mirror. */
  readonly repository?: string | { readonly href: string };
}

type Coordinates = string | readonly string[];

/**
 * The paths of exactly the jars named, in their order, with no dependencies and no JVM. Coordinates are
 * `group:artifact:version`, with `:classifier` if there is one. A jar comes from the local Maven repository, or else is
 * downloaded, checked against its published checksum and kept, so that a rerun needs no network. Rejects with a
 * `DownloadError` if one cannot be had.
 */
export async function mavenJars(
  ...args: readonly Coordinates[] | readonly [...Coordinates[], MavenJarsOptions | undefined]
): Promise<string[]> {
  const { artifacts, url } = readArguments(args);
  const settings = new Settings();
  const store = new JarStore(url ? bare(url) : 'central');
  const local = settings.localRepository();
  const found = new Map(artifacts.map((one) => [one, inLocalRepository(local, one) ?? store.find(one)]));
  const missing = artifacts.filter((one) => !found.get(one));
  const downloaded = missing.length > 0 ? await downloadAll(missing, url, settings, store) : [];
  return artifacts.map((one) => found.get(one) ?? downloaded[missing.indexOf(one)]!);
}

/** No message shows an object, since a URL in it may hold a password. */
function readArguments(args: readonly unknown[]): { artifacts: Artifact[]; url: URL | null } {
  const last = args.at(-1);
  const hasOptions = last === undefined || (typeof last === 'object' && !Array.isArray(last));
  const options = (hasOptions ? (last ?? {}) : {}) as MavenJarsOptions;
  const texts = (hasOptions ? args.slice(0, -1) : args).flat();
  if (
    texts.length === 0 ||
    !texts.every((text): text is string => typeof text === 'string' && !text.includes('://'))
  ) {
    throw new TypeError(
      "mavenJars expects coordinates such as 'group:artifact:version', and after them optionally { repository }.",
    );
  }
  checkOptions('mavenJars', options, { repository: ['a URL', () => true] });
  const url = options.repository === undefined ? null : repositoryUrl(String(options.repository));
  if (options.repository !== undefined && !url) {
    throw new TypeError(
      "mavenJars expects the option 'repository' to be an https:, http: or file: URL with no query. " +
        'Signs such as / and # in a password must be percent-encoded.',
    );
  }
  const byPath = new Map(texts.map(artifactOf).map((artifact) => [artifact.path, artifact]));
  return { artifacts: [...byPath.values()], url };
}

/** Waits for all, so that what can be had is kept, and the error names all that cannot. */
async function downloadAll(
  artifacts: readonly Artifact[],
  url: URL | null,
  settings: Settings,
  store: JarStore,
): Promise<string[]> {
  checkDownloadable(artifacts, settings);
  const repository = url ? repositoryAt(url, settings) : central(settings);
  const client = new HttpClient();
  let done = 0;
  const get = async (artifact: Artifact): Promise<string> => {
    const path = store.add(artifact, await download(artifact, { repository, settings, client }));
    done++;
    return path;
  };
  const showProgress = (): void =>
    say(
      `still downloading: ${done} of ${artifacts.length} jars, ${(client.received / 1e6).toFixed(1)} MB so far`,
    );

  say(`downloading ${namesOf(artifacts)} from ${repository.name}`);
  const results = await ticking(TIMING.progress, showProgress, () => Promise.allSettled(artifacts.map(get)));
  await client.close();
  const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason as Error] : []));
  if (errors.length === 0)
    return results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  const unexpected = errors.find((error) => !(error instanceof DownloadError));
  throw unexpected ?? new DownloadError([...new Set(errors.map(({ message }) => message))].join('\n'));
}

function checkDownloadable(artifacts: readonly Artifact[], settings: Settings): void {
  const refuse = (some: readonly Artifact[], reason: string): never => {
    throw new DownloadError(
      `mavenJars did not find ${namesOf(some)} in ${settings.localRepository()}, and ${reason}.`,
    );
  };
  const snapshots = artifacts.filter(({ isSnapshot }) => isSnapshot);
  if (snapshots.length > 0)
    refuse(snapshots, 'downloads no SNAPSHOT, since it may change. Run mvn install, or use mavenArtifacts');
  const offline = settings.offlineFile();
  if (offline) refuse(artifacts, `${offline} says to work offline`);
}

const namesOf = (artifacts: readonly Artifact[]): string =>
  artifacts.map(({ coordinates }) => coordinates).join(', ');

function say(text: string): void {
  realGlobal.process.stderr.write(`expect-java: ${text}\n`);
}
