import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath, URL } from 'node:url';
import { sleep } from '../javac/projects/clock.js';
import type { Artifact } from './artifact.js';
import { ALGORITHMS, checksumIn, checksumOf } from './checksums.js';
import { DownloadError, Fault } from './download-error.js';
import type { HttpClient, HttpFailure, HttpResponse } from './http.js';
import { proxyFor, type HttpProxy } from './proxy.js';
import { bare, type Repository } from './repository.js';
import type { Settings } from './settings.js';

/** In milliseconds: how long a server may be silent, the pause before each further try, and between lines of progress. */
export const TIMING = { patience: 30_000, pauses: [200, 600, 1800], progress: 5000 };

const LONGEST_PAUSE = 30_000;
const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

/** What downloads go through. */
export interface Route {
  readonly repository: Repository;
  readonly settings: Settings;
  readonly client: HttpClient;
}

/** The bytes of a jar, which match its published checksum. Rejects with a `DownloadError`. */
export async function download(artifact: Artifact, route: Route): Promise<Buffer> {
  for (let tries = 1; ; tries++) {
    try {
      return await verifiedJar(artifact, route);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const pause = TIMING.pauses[tries - 1];
      if (error.retryAfter === null || pause === undefined) {
        const effort = tries > 1 ? ` in ${tries} tries` : '';
        throw new DownloadError(
          `mavenJars could not get ${artifact.coordinates} from ${route.repository.name}${effort}: ${error.message}.`,
        );
      }
      await sleep(Math.min(Math.max(pause, error.retryAfter), LONGEST_PAUSE));
    }
  }
}

async function verifiedJar({ path, fileName }: Artifact, route: Route): Promise<Buffer> {
  const jar = await fileAt(path, route);
  if (!jar) throw new Fault(`${path} was not found there (404). Check the coordinates`);
  for (const algorithm of ALGORITHMS) {
    const file = await fileAt(`${path}.${algorithm}`, route);
    if (!file) continue;
    const [published, actual] = [checksumIn(file.toString()), checksumOf(jar, algorithm)];
    if (published === actual) return jar;
    if (!published) throw new Fault(`${fileName}.${algorithm} holds no checksum. Is this a login page?`);
    throw new Fault(`the download has the ${algorithm} checksum ${actual}, but ${published} is published`, 0);
  }
  throw new Fault(
    `no checksum is published for ${fileName} (${ALGORITHMS.join(', ')}), so it cannot be verified`,
  );
}

/** A file of the repository; null if it has none such. */
async function fileAt(path: string, { repository, settings, client }: Route): Promise<Buffer | null> {
  let url = new URL(path, repository.url);
  if (url.protocol === 'file:')
    return existsSync(fileURLToPath(url)) ? readFileSync(fileURLToPath(url)) : null;

  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const isOwnHost = url.origin === repository.url.origin;
    const headers = { 'user-agent': 'expect-java', ...(isOwnHost && repository.headers) };
    const proxy = proxyFor(url, settings);
    const outcome = await client.get({
      url: bare(url) + url.search,
      headers,
      proxy,
      patience: TIMING.patience,
    });
    if ('failure' in outcome) throw connectionFault(outcome.failure, url, proxy);

    const { status, body } = outcome.response;
    if (status === 200) return Buffer.from(body.buffer, body.byteOffset, body.length);
    if (status === 404 || status === 410) return null;
    if (!REDIRECTS.includes(status)) throw statusFault(outcome.response, url, isOwnHost && repository);
    url = redirected(url, String(outcome.response.headers.location ?? ''));
  }
  throw new Fault(`it redirects more than ${MOST_REDIRECTS} times`);
}

function redirected(from: URL, location: string): URL {
  const to = location && URL.canParse(location, from.href) ? new URL(location, from) : null;
  if (to && (to.protocol === 'https:' || to.protocol === from.protocol)) return to;
  throw new Fault(
    `${from.host} redirects to ${to ? `a ${to.protocol} URL, which is not followed` : 'no URL'}`,
  );
}

/** The server's own words are left out, as they may repeat what it was sent. */
function statusFault({ status, headers }: HttpResponse, { host }: URL, own: Repository | false): Fault {
  const answer = `${host} answered with status ${status}`;
  if (status >= 500 || status === 408 || status === 429)
    return new Fault(answer, Number(headers['retry-after']) * 1000 || 0);
  if (status !== 401 && status !== 403) return new Fault(answer);
  if (!own) return new Fault(`${answer}. A redirect led there, and credentials go to their own host only`);
  return new Fault(
    Object.keys(own.headers).length > 0
      ? `${answer}. Check the credentials`
      : `${answer}. If it needs credentials, give them in a <server> with its id in settings.xml, or in its URL`,
  );
}

function connectionFault({ code = '', message }: HttpFailure, { host }: URL, proxy?: HttpProxy): Fault {
  const failed = `the connection to ${host}${proxy ? ` through the proxy ${proxy.uri}` : ''} failed (${message || code})`;
  if (/CERT|UNABLE_TO_VERIFY/.test(code))
    return new Fault(`${failed}. To trust your own authority, name its certificate in NODE_EXTRA_CA_CERTS`);
  if (proxy && message.includes('(407)')) return new Fault(`${failed}. Check the proxy's credentials`);
  return new Fault(failed, code === 'UND_ERR_INVALID_ARG' ? null : 0);
}
