// @ts-check
// The thread that makes the requests of http.ts. Node runs this file as it is, so it is JavaScript.
const { parentPort } = require('node:worker_threads');
const { Agent, ProxyAgent, request } = require('undici');

/** @import { Dispatcher } from 'undici' */
/** @import { HttpRequest, Report } from './http.js' */

/** The largest Buffer that Node 20 can write to a file in one go. */
const MOST_BYTES = 2 ** 31 - 1;

/** @type {Map<string, Dispatcher>} */
const agents = new Map();

/** @param {HttpRequest} job */
function agentFor({ proxy }) {
  const key = JSON.stringify(proxy ?? null);
  const options = { connections: 5, maxResponseSize: MOST_BYTES };
  // Most proxies open tunnels only for https.
  const agent =
    agents.get(key) ??
    (proxy ? new ProxyAgent({ ...options, ...proxy, proxyTunnel: false }) : new Agent(options));
  agents.set(key, agent);
  return agent;
}

/**
 * @param {HttpRequest} job
 * @param {(report: Report) => void} report
 */
async function get(job, report) {
  const { statusCode, headers, body } = await request(job.url, {
    dispatcher: agentFor(job),
    headers: job.headers,
    headersTimeout: job.patience,
    bodyTimeout: job.patience,
  });
  const chunks = [];
  for await (const chunk of body) {
    chunks.push(chunk);
    report({ received: chunk.length });
  }
  report({ response: { status: statusCode, headers, body: Buffer.concat(chunks) } });
}

parentPort?.on('message', (/** @type {{ id: number, job: HttpRequest }} */ { id, job }) => {
  const report = (/** @type {Report} */ content) => parentPort?.postMessage({ id, ...content });
  get(job, report).catch(({ code, message }) => report({ failure: { code, message } }));
});
