import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'promptheon-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** Listens on a free loopback port and gives the server's address. */
export async function listenOnLoopback(server, port = 0) {
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

export async function freePort() {
  const server = createServer();
  const { port } = new URL(await listenOnLoopback(server));
  await new Promise((resolve) => server.close(resolve));
  return Number(port);
}
