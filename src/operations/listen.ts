import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf, UserError } from '../base/errors.js';

export interface Reply {
  status: number;
  body: string;
  headers?: Record<string, string>;
}

export interface HttpServer {
  url: string;
  close(): Promise<void>;
}

export const NOT_FOUND: Reply = { status: 404, body: 'Not found.\n' };

/** Serves GET and HEAD on the first of the ports that is free. `settingNames` is for the error when none is. */
export async function listen(
  { host, ports, settingNames }: { host: string; ports: number[]; settingNames: string },
  respond: (path: string) => Promise<Reply>,
): Promise<HttpServer> {
  const server = createServer(async ({ method, url = '' }, response) => {
    const { status, body, headers }: Reply =
      method === 'GET' || method === 'HEAD'
        ? await respond(url.split('?')[0] ?? '').catch(() => ({ status: 503, body: 'Try again in a moment.\n' }))
        : { status: 405, body: 'Only GET is served.\n', headers: { allow: 'GET, HEAD' } };
    response.writeHead(status, {
      'content-type': 'text/plain; charset=utf-8',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    });
    response.end(body);
  });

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
