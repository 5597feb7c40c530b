import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile, DownloadError, mavenJars } from 'expect-java';
import { describe, expect, test, vi } from 'vitest';
import { TIMING } from '../../src/jars/download.js';
import { basic, COORDINATES, hash, JAR, newMachine, PATH, publish, serve } from './support.js';

const machine = newMachine();
const from = (repository) => mavenJars(COORDINATES, { repository });
const contentOf = ([jar]) => readFileSync(jar, 'utf8');
const isCacheEmpty = () => !existsSync(join(machine.home, 'cache'));
const status = (code, headers?) => (_, response) => response.writeHead(code, headers).end();

test('gives just the jars named, in order, and a rerun needs no network', async () => {
  const { url, requests, close } = await serve();
  const names = ['org.zoo:herd:1.0:sources', [COORDINATES, 'org.zoo:herd:jar:1.0'], 'a:b:2+x:test-jar'];
  const jars = await mavenJars(...names, { repository: url });
  expect(jars.map((jar) => basename(jar))).toEqual([
    'herd-1.0-sources.jar',
    'herd-1.0.jar',
    'b-2+x-tests.jar',
  ]);
  expect(contentOf(jars)).toBe(JAR);
  expect(requests.map((request) => request.url)).toContain(`/repo/${PATH}`);
  expect(requests).toHaveLength(6);
  expect(machine.said).toMatch(/^expect-java: downloading org.zoo:herd:1.0:sources, .* from http:.*\n$/);

  await close();
  expect(await mavenJars(...names, { repository: `${url}/` })).toEqual(jars);
});

test('a jar that was damaged in the cache is downloaded again, also under fake timers', async () => {
  const { url } = await serve((request, response, count) =>
    (count === 1 ? status(503) : publish)(request, response),
  );
  vi.useFakeTimers();
  writeFileSync((await from(url))[0], JAR.toUpperCase());
  expect(contentOf(await from(url))).toBe(JAR);
});

test('a folder can be the repository, and two repositories are kept apart', async () => {
  for (const name of ['one', 'two']) {
    machine.write(`${name}/${PATH}`, name);
    machine.write(`${name}/${PATH}.sha1`, hash(name));
    expect(contentOf(await from(pathToFileURL(join(machine.home, name))))).toBe(name);
  }
});

test('with the cache off, a worker downloads once', async () => {
  vi.stubEnv('EXPECT_JAVA_CACHE', 'off');
  const { url, requests } = await serve();
  expect(await from(url)).toEqual(await from(url));
  expect([requests.length, readdirSync(machine.home)]).toEqual([2, []]);
});

describe('the local repository', () => {
  test('comes first', async () => {
    const { url, requests } = await serve();
    const jar = machine.write(`.m2/repository/${PATH}`, 'installed');
    expect([await from(url), requests, machine.said]).toEqual([[jar], [], '']);
  });

  test('is passed over if its jar is damaged', async () => {
    machine.write(`.m2/repository/${PATH}`, 'the byt');
    machine.write(`.m2/repository/${PATH}.sha1`, hash(JAR));
    expect(contentOf(await from((await serve()).url))).toBe(JAR);
  });

  test('is the only source of a snapshot', async () => {
    const { url } = await serve();
    const get = () => mavenJars('a:b:1-SNAPSHOT', { repository: url });
    await expect(get()).rejects.toThrow(/downloads no SNAPSHOT/);
    const jar = machine.write('.m2/repository/a/b/1-SNAPSHOT/b-1-SNAPSHOT.jar', JAR);
    expect(await get()).toEqual([jar]);
  });
});

describe('checksums', () => {
  const publishing = (files) => (request, response) => {
    const content = { jar: JAR, ...files }[request.url.split('.').at(-1)];
    response.writeHead(content ? 200 : 404).end(content);
  };

  test.for([
    { sha1: `${hash(JAR).toUpperCase()}  /home/herd-1.0.jar\r\n` },
    { sha512: `SHA512(herd-1.0.jar)= ${hash(JAR, 'sha512')}` },
  ])('are read in the usual forms (%#)', async (files) => {
    expect(contentOf(await from((await serve(publishing(files))).url))).toBe(JAR);
  });

  test.for([
    [{ sha1: hash('other') }, `the sha1 checksum ${hash(JAR)}, but ${hash('other')} is published`],
    [{ sha1: '<html>Sign in</html>' }, 'herd-1.0.jar.sha1 holds no checksum'],
    [{}, 'no checksum is published for herd-1.0.jar'],
  ])('keep out a jar that they do not vouch for (%#)', async ([files, message]) => {
    await expect(from((await serve(publishing(files))).url)).rejects.toThrow(message);
    expect(isCacheEmpty()).toBe(true);
  });
});

describe('a fault', () => {
  const cutShort = (_, response) =>
    response.writeHead(200, { 'content-length': 99 }).write('the', () => response.destroy());

  test('that passes is tried again, with lines of progress', async () => {
    Object.assign(TIMING, { patience: 500, progress: 100 });
    const faults = [status(429), cutShort, () => {}];
    const { url } = await serve((request, response, count) =>
      (faults[count - 1] ?? publish)(request, response),
    );
    expect(contentOf(await from(url))).toBe(JAR);
    expect(machine.said).toContain('still downloading: 0 of 1 jars, 0.0 MB so far');
  });

  test.for([
    [503, 4, /in 4 tries: .* answered with status 503/],
    [404, 1, /could not get org.zoo:herd:1.0 from .*herd-1.0.jar was not found there/],
    [401, 1, /If it needs credentials/],
    [302, 11, /redirects more than 10 times/],
  ])('with status %i is given up', async ([code, tries, message]) => {
    const { url, requests } = await serve(status(code, { location: '/again' }));
    const error = await from(url).catch((error) => error);
    expect(error).toBeInstanceOf(DownloadError);
    expect([error.message, requests.length]).toEqual([expect.stringMatching(message), tries]);
  });

  test('of one jar does not lose the others', async () => {
    const { url, close } = await serve((request, response) =>
      (request.url.includes('herd') ? publish : status(404))(request, response),
    );
    await expect(mavenJars('a:b:1', COORDINATES, 'c:d:1', { repository: url })).rejects.toThrow(
      /a:b:1.*\n.*c:d:1/,
    );
    await close();
    expect(contentOf(await from(url))).toBe(JAR);
    await expect(mavenJars('a:b:1', { repository: url })).rejects.toThrow(
      /connection to .* failed .*ECONNREFUSED/,
    );
  });
});

test('parallel downloads, and one that is killed, leave one whole jar', async () => {
  const { url } = await serve((request, response, count) => {
    if (count > 1) publish(request, response);
    else response.writeHead(200, { 'content-length': 99 }).write('the', () => killed.kill('SIGKILL'));
  });
  const script = `import('expect-java').then((it) => it.mavenJars('${COORDINATES}', { repository: '${url}' }))`;
  const killed = spawn(process.execPath, ['-e', script], { stdio: 'ignore' });
  expect([(await once(killed, 'exit'))[1], isCacheEmpty()]).toEqual(['SIGKILL', true]);
  const results = await Promise.all([from(url), from(url), from(url)]);
  expect(results.map(contentOf)).toEqual([JAR, JAR, JAR]);
  expect(readdirSync(join(machine.home, 'cache/jars'))).toHaveLength(1);
});

test('what a process leaves that is killed as it writes is removed by the next download', async () => {
  const { url } = await serve();
  const script = `require('fs').renameSync = () => process.kill(process.pid, 'SIGKILL');
    require('expect-java').mavenJars('${COORDINATES}', { repository: '${url}' })`;
  await once(spawn(process.execPath, ['-e', script], { stdio: 'ignore' }), 'exit');
  const kept = () => readdirSync(join(machine.home, 'cache/jars'));
  expect(kept()).toEqual([expect.stringMatching(/\.part$/)]);
  const busy = `other.${process.pid}-a.part`;
  machine.write(`cache/jars/${busy}/other.jar`, '');
  expect(contentOf(await from(url))).toBe(JAR);
  expect(kept().filter((name) => name.endsWith('.part'))).toEqual([busy]);
});

describe('credentials', () => {
  const withPassword = (url) => url.replace('//', '//ann:s%40cret@');

  test('go to their own host only', async () => {
    const other = await serve();
    const own = await serve((request, response) => {
      const location = request.url.startsWith('/repo')
        ? `/moved${request.url}`
        : `${other.url}${request.url}?t=1`;
      status(307, { location })(request, response);
    });
    expect(contentOf(await from(withPassword(own.url)))).toBe(JAR);
    expect(own.requests.map(({ headers }) => headers.authorization)).toEqual(
      Array(4).fill(basic('ann:s@cret')),
    );
    expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
  });

  test('go into no message', async () => {
    const { url } = await serve((request, response) => response.writeHead(401, 'cret').end('cret'));
    const repository = withPassword(url);
    const calls = [
      from(repository),
      from(repository.replace('%40', '#')),
      from({ url: repository }),
      mavenJars({ repository }, COORDINATES),
      mavenJars(COORDINATES, repository),
    ];
    const stacks = await Promise.all(calls.map((call) => call.then(null, (error) => error.stack)));
    expect(stacks[0]).toContain('status 401. Check the credentials');
    expect(stacks.join() + machine.said).not.toMatch(/cret|ann:/);
  });
});

test('a redirect does not lead to a file', async () => {
  const { url } = await serve(status(302, { location: pathToFileURL(machine.write('own.jar', JAR)).href }));
  await expect(from(url)).rejects.toThrow('redirects to a file: URL, which is not followed');
});

test.for([
  'a:b',
  'a:b:..',
  'a:..:1',
  '..:b:1',
  '.a:b:1',
  'a:b:1:..',
  'a:b:../../x',
  'a:b:..\\x',
  'a:b:%2e%2e',
  'a:b:1?x',
  'a:b:[1,2)',
  'a:b:LATEST',
  'a:b:1.+',
  'a:b:pom:1',
])('refuses the coordinates %s', async (coordinates) => {
  const { url, requests } = await serve();
  await expect(mavenJars(coordinates, { repository: url })).rejects.toThrow(TypeError);
  expect([requests, isCacheEmpty()]).toEqual([[], true]);
});

test('refuses no coordinates, and an unknown option', async () => {
  await expect(mavenJars()).rejects.toThrow(/expects coordinates/);
  await expect(mavenJars(COORDINATES, { repositroy: '' })).rejects.toThrow(/Did you mean .?repository/);
});

test('coordinates on a class path point to mavenJars', () => {
  expect(() => compile('class A {}', { classpath: [COORDINATES] })).toThrow(
    `await mavenJars('${COORDINATES}')`,
  );
  expect(() => compile('class A {}', { classpath: 'a.jar:b.jar:c1.jar' })).toThrow(
    /a\.jar does not exist\.$/,
  );
});
