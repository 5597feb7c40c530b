import { unescape } from 'node:querystring';
import { URL } from 'node:url';
import { DownloadError } from './download-error.js';
import type { Setting, Settings } from './settings.js';

const CENTRAL = 'https://repo.maven.apache.org/maven2/';

/** Where jars are downloaded from. */
export interface Repository {
  /** Ends in a slash, and has no credentials. */
  readonly url: URL;
  /** How a message names it. */
  readonly name: string;
  /** Its credentials, for its own host alone. */
  readonly headers: Readonly<Record<string, string>>;
}

/** The value of an `Authorization` header. */
export const basicAuthorization = (user: string, password: string): string =>
  `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

/** The same for the credentials in a URL, if it has some. */
export const authorizationIn = ({ username, password }: URL): string | undefined =>
  username || password ? basicAuthorization(unescape(username), unescape(password)) : undefined;

/** The URL of a repository's root; null if the text is none. */
export function repositoryUrl(text: string): URL | null {
  const url = URL.canParse(text) ? new URL(text) : null;
  // A password with a bare # or ? in it would be taken for a port or a path, and shown.
  if (!url || !['https:', 'http:', 'file:'].includes(url.protocol) || url.search || url.hash) return null;
  if (url.protocol !== 'file:' && !url.username && url.pathname.includes('@') && url.port) return null;
  if (!url.pathname.endsWith('/')) url.pathname += '/';
  return url;
}

/** A URL without its credentials and its query, which may be a token. */
export const bare = ({ protocol, host, pathname }: URL): string => `${protocol}//${host}${pathname}`;

/** The repository at a URL. If the settings know it by an id, it gets the credentials for that. */
export function repositoryAt(url: URL, settings: Settings): Repository {
  const known = [
    ...settings.all('mirrors/mirror'),
    ...settings.all('profiles/profile/repositories/repository'),
  ];
  const declared = known.find((one) => {
    const written = repositoryUrl(one.written('url'));
    return written !== null && bare(written) === bare(url);
  });
  return repositoryOf(url, bare(url), declared?.value('id'), settings);
}

/** Maven Central, or what the settings put in its place. */
export function central(settings: Settings): Repository {
  const replaced = activeProfiles(settings)
    .flatMap((profile) => profile.all('repositories/repository'))
    .findLast((repository) => repository.written('id') === 'central');
  const mirrors = settings.all('mirrors/mirror');
  // A made-up address that a mirror stands in for is common.
  const original = repositoryUrl(replaced?.written('url') ?? CENTRAL);
  const chosen =
    mirrors.find((mirror) => mirror.written('mirrorOf') === 'central') ??
    mirrors.find((mirror) => mirrorsCentral(mirror.value('mirrorOf'), original)) ??
    replaced;
  if (!chosen) return repositoryOf(new URL(CENTRAL), `Maven Central (${CENTRAL})`, 'central', settings);

  if (chosen.isTrue('blocked'))
    throw new DownloadError(`mavenJars cannot download, since ${chosen} is blocked.`);
  const url = repositoryUrl(chosen.value('url'));
  if (!url) throw new DownloadError(`mavenJars needs an https:, http: or file: URL in ${chosen}.`);
  // What a variable holds may be a token.
  const shown = chosen.written('url').includes('${') ? `${url.protocol}//${url.host}/...` : bare(url);
  return repositoryOf(url, `${shown} (${chosen})`, chosen.value('id'), settings);
}

function activeProfiles(settings: Settings): Setting[] {
  const profiles = settings.all('profiles/profile');
  const ids = settings.all('activeProfiles/activeProfile').map((id) => id.written());
  const named = profiles.filter((profile) => ids.includes(profile.written('id')));
  return named.length > 0
    ? named
    : profiles.filter((profile) => profile.isTrue('activation/activeByDefault'));
}

/** Whether a list such as `external:*,!snapshots` takes in the repository `central`. */
function mirrorsCentral(mirrorOf: string, url: URL | null): boolean {
  const patterns = mirrorOf.split(',').map((pattern) => pattern.trim());
  const byName = patterns.find((pattern) => pattern === 'central' || pattern === '!central');
  if (byName) return byName === 'central';
  const isExternal = url?.protocol !== 'file:' && !['localhost', '127.0.0.1'].includes(url?.hostname ?? '');
  return (
    patterns.includes('*') ||
    (isExternal && patterns.includes('external:*')) ||
    (isExternal && url?.protocol === 'http:' && patterns.includes('external:http:*'))
  );
}

function repositoryOf(url: URL, name: string, id: string | undefined, settings: Settings): Repository {
  const authorization = authorizationIn(url);
  const server = settings.all('servers/server').find((one) => one.written('id') === id);
  const headers = authorization ? { authorization } : server ? headersOf(server) : {};
  return { url: new URL(bare(url)), name, headers };
}

function headersOf(server: Setting): Record<string, string> {
  const headers: Record<string, string> = {};
  if (server.written('username') || server.written('password'))
    headers.authorization = basicAuthorization(server.value('username'), server.password());
  for (const header of server.all('configuration/httpHeaders/property'))
    headers[header.value('name').toLowerCase()] = header.value('value').trim();
  return headers;
}
