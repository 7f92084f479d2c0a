import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './scratch.js';

/** A folder with these files in it, which lasts as long as the running test. */
export function testFolder(files = {}) {
  const { path, remove } = scratchFolder();
  onTestFinished(remove);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

/** Waits for a server, and stops it after the running test. */
export async function forThisTest(starting) {
  const server = await starting;
  onTestFinished(() => (server.stop ?? server.close).call(server));
  return server;
}
