import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, onTestFinished, vi } from 'vitest';
import { TIMING } from '../../src/jars/download.js';

export const COORDINATES = 'org.zoo:herd:1.0';
export const PATH = 'org/zoo/herd/1.0/herd-1.0.jar';
export const JAR = 'the bytes of a jar';

export const hash = (text, algorithm = 'sha1') => createHash(algorithm).update(text).digest('hex');
export const basic = (credentials) => `Basic ${Buffer.from(credentials).toString('base64')}`;

/** A home folder with no Maven, no proxy and an empty cache, for each test of the file. */
export function newMachine() {
  const machine = {
    home: '',
    said: '',
    write(path, content) {
      mkdirSync(dirname(join(machine.home, path)), { recursive: true });
      writeFileSync(join(machine.home, path), content);
      return join(machine.home, path);
    },
    settings: (xml) => machine.write('.m2/settings.xml', `<settings>${xml}</settings>`),
  };
  const timing = { ...TIMING };
  beforeEach(() => {
    machine.home = realpathSync(mkdtempSync(join(tmpdir(), 'jars-')));
    machine.said = '';
    for (const name of Object.keys(process.env))
      if (/_proxy$|^(MAVEN|M2)_/i.test(name)) vi.stubEnv(name, undefined);
    for (const name of ['HOME', 'USERPROFILE', 'PATH']) vi.stubEnv(name, machine.home);
    vi.stubEnv('EXPECT_JAVA_CACHE', join(machine.home, 'cache'));
    vi.spyOn(process.stderr, 'write').mockImplementation((text) => !!(machine.said += text));
    TIMING.pauses = [1, 1, 1];
  });
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    Object.assign(TIMING, timing);
    rmSync(machine.home, { recursive: true });
  });
  return machine;
}

/** Answers as a repository that has `JAR` under every name, with its SHA-1. */
export function publish(request, response) {
  response.end(request.url.includes('.sha1') ? hash(JAR) : JAR);
}

/** A server on loopback, for the length of a test. */
export async function serve(answer = publish, server = createServer()) {
  const requests = [];
  server.on('request', (request, response) => answer(request, response, requests.push(request)));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  const { port } = server.address();
  return { server, port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}/repo`, requests, close };
}
