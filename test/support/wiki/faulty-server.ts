import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { listenOnLoopback } from '../scratch.js';

/** In the shape of the page that Wikimedia's front servers send. */
const errorPage = (error) => `<!DOCTYPE html><title>Wikimedia Error</title><style>* { margin: 0 }</style>
<h1>Error</h1><p>Please try again in a few minutes.</p>
<p><code>Request from 203.0.113.7 via cp3066, Varnish XID 41<br>Error: ${error} at Thu, 24 Dec 2026</code></p>`;

/** Replies for a fault to give. */
export const faults = {
  serverError: { status: 500, body: '<html><body>Something broke</body></html>' },
  tooManyRequests: (seconds) => ({
    status: 429,
    headers: { 'retry-after': String(seconds), 'content-type': 'text/html' },
    body: errorPage('429, Too many requests'),
  }),
  lag: (seconds) => ({
    headers: { 'retry-after': String(seconds), 'x-database-lag': '9' },
    body: JSON.stringify({ error: { code: 'maxlag', info: 'Waiting for a replica: 9 seconds lagged.' } }),
  }),
  /** Never answers. */
  silence: () => new Promise(() => {}),
};

/**
 * Serves `answer(params)`, a body, on loopback and records the requests. Set `fault` to a function of the request
 * that gives a reply to send instead, or nothing; it may be async, to hold a request up.
 */
export async function startFaultyServer(answer) {
  const server = createServer(async (incoming, outgoing) => {
    const form = incoming.method === 'POST' ? await text(incoming) : new URL(incoming.url, 'http://127.0.0.1').search;
    const params = Object.fromEntries(new URLSearchParams(form));
    const request = {
      params,
      titles: params.titles?.split('|') ?? [],
      wantsText: params.rvprop?.includes('content') ?? false,
      headers: incoming.headers,
      time: performance.now(),
    };
    wiki.requests.push(request);
    const reply = (await wiki.fault?.(request)) || { body: await answer(params).catch(() => 'The wiki is gone') };
    const zipped = incoming.headers['accept-encoding']?.includes('gzip');
    outgoing.writeHead(reply.status ?? 200, { ...reply.headers, ...(zipped && { 'content-encoding': 'gzip' }) });
    outgoing.end(zipped ? gzipSync(reply.body, { level: 1 }) : reply.body);
  });
  const wiki = {
    apiUrl: `${await listenOnLoopback(server)}/api.php`,
    requests: [],
    fault: undefined,
    /** Titles whose text was asked for. */
    textsAsked: () => wiki.requests.filter(({ wantsText }) => wantsText).flatMap(({ titles }) => titles),
    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return wiki;
}
