import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { promisify } from 'node:util';
import { mavenJars } from 'expect-java';
import { expect, test, vi } from 'vitest';
import { needsOpenssl } from '../support/needs.js';
import { basic, COORDINATES, JAR, newMachine, publish, serve } from './support.js';

needsOpenssl();

const { PATH } = process.env;
const machine = newMachine();

function newCertificate() {
  const [key, cert] = [join(machine.home, 'key.pem'), join(machine.home, 'cert.pem')];
  const request = 'req -x509 -nodes -days 1 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=test';
  const names = ['-addext', 'subjectAltName=IP:127.0.0.1', '-keyout', key, '-out', cert];
  execFileSync('openssl', [...request.split(' '), ...names], { env: { PATH }, stdio: 'pipe' });
  return { file: cert, key: readFileSync(key), cert: readFileSync(cert) };
}

test('a jar comes over https through a proxy, if the certificate is trusted', async () => {
  const { file, ...identity } = newCertificate();
  const [proxy, repository] = [await serve(), await serve(publish, createServer(identity))];
  const tunnels = new Set();
  proxy.server.on('connect', ({ url, headers }, client) => {
    tunnels.add(`${url} ${headers['proxy-authorization']} ${headers.authorization}`);
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(client, connect(repository.port, '127.0.0.1'), client, () => {});
  });
  vi.stubEnv('HTTPS_PROXY', `http://bob:p@${proxy.host}`);
  const url = `https://ann:s@${repository.host}/repo`;

  await expect(mavenJars(COORDINATES, { repository: url })).rejects.toThrow('NODE_EXTRA_CA_CERTS');
  expect(repository.requests).toEqual([]);

  // Node reads this variable only as it starts.
  vi.stubEnv('NODE_EXTRA_CA_CERTS', file);
  const script = `require('expect-java').mavenJars('${COORDINATES}', { repository: '${url}' }).then(([jar]) => console.log(jar))`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', script]);
  expect(readFileSync(stdout.trim(), 'utf8')).toBe(JAR);
  expect([...tunnels]).toEqual([`${repository.host} ${basic('bob:p')} undefined`]);
  expect(
    repository.requests.map(({ headers }) => [headers.authorization, headers['proxy-authorization']]),
  ).toEqual(Array(2).fill([basic('ann:s'), undefined]));
});
