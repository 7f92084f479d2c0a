import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { messageOf, UserError } from '../base/errors.js';

export interface HttpServer {
  url: string;
  close(): Promise<void>;
}

/** Our requests are a few kilobytes, so a client that takes longer to send one is only holding a connection. */
const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 15_000, connectionsCheckingInterval: 5000 };
/** Leaves file descriptors for Redis, the store and Discord. */
const MOST_CONNECTIONS = 2000;

/** Serves on the first of the ports that is free. `settingNames` is for the error when none is. */
export async function listen(
  { host, ports, settingNames }: { host: string; ports: number[]; settingNames: string },
  app: { fetch: Parameters<typeof getRequestListener>[0] },
): Promise<HttpServer> {
  // The Discord, Gemini and Qdrant clients in this process need Node's own Request and Response.
  const server = createServer(TIMEOUTS, getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  server.maxConnections = MOST_CONNECTIONS;
  let failure: unknown;
  for (const port of ports) {
    try {
      await once(server.listen(port, host), 'listening');
    } catch (error) {
      failure = error;
      continue;
    }
    return {
      url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
      async close(): Promise<void> {
        server.close().closeAllConnections();
        await once(server, 'close');
      },
    };
  }
  throw new UserError(`The web server cannot start (${messageOf(failure)}): change ${settingNames}.`);
}

/** For a server that takes only GET and HEAD, and keeps the cause of a failure to itself. */
export function readOnlyApp(): Hono {
  return new Hono()
    .use(async (c, next) => {
      c.header('cache-control', 'no-store');
      c.header('x-content-type-options', 'nosniff');
      if (c.req.method === 'GET' || c.req.method === 'HEAD') return next();
      return c.text('Only GET is served.\n', 405, { allow: 'GET, HEAD' });
    })
    .notFound((c) => c.text('Not found.\n', 404))
    .onError((_, c) => c.text('Try again in a moment.\n', 503));
}
