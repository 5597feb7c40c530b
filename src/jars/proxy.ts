import { URL } from 'node:url';
import { Fault } from './download-error.js';
import { authorizationIn, basicAuthorization } from './repository.js';
import type { Setting, Settings } from './settings.js';

/** A proxy: its address without credentials, and the value of `Proxy-Authorization`. */
export interface HttpProxy {
  readonly uri: string;
  readonly token: string | undefined;
}

/** The proxy for a request: by the settings if they have one for its protocol, and else by the proxy variables. */
export function proxyFor(url: URL, settings: Settings): HttpProxy | undefined {
  const active = settings
    .all('proxies/proxy')
    .filter((one) => !one.written('active') || one.isTrue('active'));
  const withProtocol = (protocol: string): Setting[] =>
    active.filter((one) => `${one.value('protocol').toLowerCase() || 'http'}:` === protocol);
  // As in Maven, a proxy for http serves https too.
  const candidates = [...withProtocol(url.protocol), ...withProtocol('http:')];
  if (candidates.length === 0) return fromVariables(url);
  const chosen = candidates.find((one) => !isAmong(url.hostname, one.value('nonProxyHosts')));
  return chosen && fromSetting(chosen);
}

function fromSetting(proxy: Setting): HttpProxy {
  const { origin } = addressOf(`${proxy.value('host')}:${proxy.value('port') || 8080}`, String(proxy));
  const user = proxy.value('username');
  return { uri: origin, token: user ? basicAuthorization(user, proxy.password()) : undefined };
}

/** Whether a host is in a list such as `localhost|*.example.com`. */
function isAmong(host: string, patterns: string): boolean {
  return patterns.split(/[|,]/).some((pattern) => {
    const parts = pattern.trim().split('*');
    return new RegExp(`^${parts.map((part) => part.replace(/\W/g, '\\$&')).join('.*')}$`, 'i').test(host);
  });
}

function fromVariables(url: URL): HttpProxy | undefined {
  const name = setAmong(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy');
  if (name === undefined || isExempt(url)) return undefined;
  const address = addressOf(process.env[name]!.trim(), `the variable ${name}`);
  return { uri: address.origin, token: authorizationIn(address) };
}

/** The first of some variables that is set, in small letters or in capitals. */
const setAmong = (...names: string[]): string | undefined =>
  names.flatMap((name) => [name, name.toUpperCase()]).find((name) => process.env[name]);

/** As for curl, a name in `no_proxy` stands for the hosts below it too. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const name = setAmong('no_proxy');
  const entries = name ? process.env[name]!.toLowerCase().split(/[\s,]+/) : [];
  const forms = [
    hostname,
    hostname.replace(/[[\]]/g, ''),
    `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`,
  ];
  return entries.some(
    (entry) => entry === '*' || forms.some((form) => `.${form}`.endsWith(entry.replace(/^\*?\.?/, '.'))),
  );
}

function addressOf(text: string, place: string): URL {
  const full = text.includes('://') ? text : `http://${text}`;
  const url = /^https?:/i.test(full) && URL.canParse(full) ? new URL(full) : null;
  if (url?.pathname === '/' && !url.search && !url.hash) return url;
  throw new Fault(`${place} does not name an HTTP proxy, such as http://proxy.example.com:8080`);
}
