import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/** Serves on a free port. A handler that throws gives a 500 and is printed, so that a broken script is seen. */
export async function serveOnLoopback(handle) {
  const server = createServer((request, response) =>
    handle(request, response).catch((error) => {
      if (response.destroyed) return;
      console.error(error);
      if (response.headersSent) response.destroy();
      else sendJson(response, 500, { error: { code: 500, message: String(error) } });
    }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

export const readJsonBody = (request) => json(request);

export function sendJson(response, status, body, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}
