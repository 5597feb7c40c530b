import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mavenJars } from 'expect-java';
import { describe, expect, test, vi } from 'vitest';
import { proxyFor } from '../../src/jars/proxy.js';
import { central } from '../../src/jars/repository.js';
import { Settings } from '../../src/jars/settings.js';
import { basic, COORDINATES, JAR, newMachine, PATH, serve } from './support.js';

const machine = newMachine();

const tags = (parts) =>
  Object.entries(parts)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join('\n');
const list =
  (name, item) =>
  (...items) =>
    tags({ [name]: items.map((one) => tags({ [item]: tags(one) })).join('') });
const [mirrors, servers, proxies] = [
  list('mirrors', 'mirror'),
  list('servers', 'server'),
  list('proxies', 'proxy'),
];
const mirror = (id, mirrorOf) => ({ id, mirrorOf, url: `https://${id}.invalid/m2` });
const chosenHost = () => central(new Settings()).url.host;
const CENTRAL = 'repo.maven.apache.org';

test('a mirror gets the credentials of its server, and a rerun needs neither', async () => {
  const { url, requests } = await serve();
  const header = tags({ httpHeaders: tags({ property: tags({ name: 'Private-Token', value: 'token' }) }) });
  machine.settings(
    mirrors({ id: 'corp', mirrorOf: '*', url: '${env.MIRROR}' }) +
      servers(
        { id: 'other', username: '${env.UNSET}', password: '{COQLCE6DU6GtcS5P=COQLCE6DU6GtcS5P=}' },
        { id: 'corp', username: 'ann', password: '<![CDATA[a&b]]>${env.SECRET}', configuration: header },
      ),
  );
  vi.stubEnv('MIRROR', `${url}/hidden`);
  await expect(mavenJars(COORDINATES)).rejects.toThrow(
    /variable SECRET, which the server 'corp' in .*xml uses/,
  );
  vi.stubEnv('SECRET', '$&');
  const jars = await mavenJars(COORDINATES);
  expect(requests[0].headers).toMatchObject({ authorization: basic('ann:a&b$&'), 'private-token': 'token' });
  expect(machine.said).toMatch(/\d\/\.\.\. \(the mirror 'corp' in/);
  vi.stubEnv('SECRET', undefined);
  expect(await mavenJars(COORDINATES)).toEqual(jars);
});

test("the option repository gets no mirror, and no other's credentials", async () => {
  const [known, other] = [await serve(), await serve()];
  machine.settings(
    mirrors({ id: 'corp', mirrorOf: '*', url: known.url }) +
      servers({ id: 'corp', username: 'ann', password: 'p' }),
  );
  for (const { url } of [known, other]) await mavenJars(COORDINATES, { repository: url });
  expect([known, other].map(({ requests }) => requests[0].headers.authorization)).toEqual([
    basic('ann:p'),
    undefined,
  ]);
});

test.for([
  ['central', true],
  ['*', true],
  ['external:*', true],
  ['jcenter, central', true],
  ['*,!snapshots', true],
  ['*,!central', false],
  ['external:http:*', false],
  ['central-2', false],
])('a mirror of %s', ([mirrorOf, isTaken]) => {
  machine.settings(mirrors(mirror('corp', mirrorOf)));
  expect(chosenHost()).toBe(isTaken ? 'corp.invalid' : CENTRAL);
});

test("a mirror by name comes before a pattern, and the user's before the installation's", () => {
  vi.stubEnv('MAVEN_HOME', join(machine.home, 'maven'));
  machine.write('maven/conf/settings.xml', tags({ settings: mirrors(mirror('installed', '*')) }));
  expect(chosenHost()).toBe('installed.invalid');
  machine.settings(mirrors(mirror('all', '*')));
  expect(chosenHost()).toBe('all.invalid');
  machine.settings(mirrors(mirror('all', '*'), mirror('named', 'central')));
  expect(chosenHost()).toBe('named.invalid');
});

test('an active profile may replace Central', () => {
  const repositories = tags({ repository: tags({ id: 'central', url: 'https://own.invalid' }) });
  const profiles = list('profiles', 'profile')({ id: 'own', repositories });
  machine.settings(profiles);
  expect(chosenHost()).toBe(CENTRAL);
  machine.settings(profiles + tags({ activeProfiles: tags({ activeProfile: 'own' }) }));
  expect(chosenHost()).toBe('own.invalid');
});

test.for([
  ['UTF-8 with a mark', (text) => `\uFEFF${text}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Latin-1', (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1')],
])('localRepository is read from %s', ([, save]) => {
  const text =
    '<!-- old -->\r\n<settings xmlns="x"><localRepository>\r\n ${user.home}/dépôt </localRepository></settings>';
  machine.write('.m2/settings.xml', save(text));
  expect(new Settings().localRepository()).toBe(join(machine.home, 'dépôt'));
  vi.stubEnv('MAVEN_OPTS', `-Xmx1g -Dmaven.repo.local=${join(machine.home, 'ci')}`);
  expect(new Settings().localRepository()).toBe(join(machine.home, 'ci'));
});

test.for([
  [
    servers({ id: 'corp', username: 'a', password: '{secretCOQLCE6DU6GtcS5P+/x=}' }),
    /cannot decrypt .* 'corp'/,
  ],
  ['\n<password>secret</pasword>', /settings\.xml: it is not well-formed XML at line \d/],
  ['<offline>true</offline>', /did not find org.zoo:herd:1.0 in .* says to work offline/],
  [proxies({ host: 'secret@', port: 'x' }), /<proxy> in .* does not name an HTTP proxy/],
])('settings that stand in the way are named, and not quoted (%#)', async ([xml, message]) => {
  machine.settings(mirrors({ id: 'corp', mirrorOf: '*', url: (await serve()).url }) + xml);
  const error = await mavenJars(COORDINATES).catch((error) => error);
  expect(error.message).toMatch(message);
  expect(error.stack).not.toContain('secret');
});

describe('a proxy', () => {
  const chosen = (url) => proxyFor(new URL(url), new Settings())?.uri;

  test('gets its own credentials, and a plain request', async () => {
    const [proxy, repository] = [await serve(), await serve()];
    vi.stubEnv('HTTP_PROXY', `bob:p%40ss@${proxy.host}`);
    const [jar] = await mavenJars(COORDINATES, { repository: repository.url });
    expect([readFileSync(jar, 'utf8'), repository.requests]).toEqual([JAR, []]);
    expect(proxy.requests[0]).toMatchObject({
      url: `${repository.url}/${PATH}`,
      headers: { 'proxy-authorization': basic('bob:p@ss') },
    });
  });

  test('is asked for a tunnel to an https host, and sees nothing of its credentials', async () => {
    const [proxy, repository] = [await serve(), await serve()];
    const tunnels = [];
    proxy.server.on('connect', ({ url, headers }, socket) => {
      tunnels.push([url, headers['proxy-authorization'], headers.authorization]);
      socket.end('HTTP/1.1 407 No\r\n\r\n');
    });
    machine.settings(proxies({ host: '127.0.0.1', port: proxy.port, username: 'bob', password: 'p' }));
    await expect(mavenJars(COORDINATES, { repository: `https://ann:s@${repository.host}` })).rejects.toThrow(
      /through the proxy .*Check the proxy's credentials/,
    );
    expect(tunnels).toEqual([[repository.host, basic('bob:p'), undefined]]);
  });

  test.for([
    ['other.invalid', false],
    ['corp.invalid', true],
    ['rp.invalid', false],
    ['localhost, .corp.invalid', true],
    ['*.corp.invalid', true],
    ['m2.corp.invalid:443', true],
    ['m2.corp.invalid:80', false],
    ['*', true],
  ])('with no_proxy=%s', ([hosts, isDirect]) => {
    vi.stubEnv('https_proxy', 'proxy.invalid:3128');
    vi.stubEnv('NO_PROXY', hosts);
    expect(chosen('https://m2.corp.invalid/')).toBe(isDirect ? undefined : 'http://proxy.invalid:3128');
  });

  test('of the settings comes before the variables, if it is active', () => {
    vi.stubEnv('HTTPS_PROXY', 'http://variable.invalid');
    const off = { active: false, host: 'off.invalid' };
    machine.settings(proxies(off));
    expect(chosen('https://a.invalid')).toBe('http://variable.invalid');
    machine.settings(proxies(off, { host: 'on.invalid', nonProxyHosts: 'localhost|*.corp.invalid' }));
    expect(['https://a.invalid', 'https://a.corp.invalid'].map(chosen)).toEqual([
      'http://on.invalid:8080',
      undefined,
    ]);
  });
});
