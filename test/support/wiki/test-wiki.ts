import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, scratchFolder } from '../scratch.js';
import { sharedPath } from '../shared.js';
import { userCache } from '../user-cache.js';
import { startFaultyServer } from './faulty-server.js';

/**
 * Real MediaWiki with the test pages, on a copy of its own, behind a proxy that records requests and injects faults
 * (see `startFaultyServer`). The first call on a machine imports the pages, which takes about 90 s. With `replays`, a
 * request that was made before is answered from memory.
 */
export async function startTestWiki({ replays = false } = {}) {
  const original = await importOnce();
  const copy = scratchFolder();
  cpSync(original, copy.path, { recursive: true });
  const settings = join(copy.path, 'LocalSettings.php');
  writeFileSync(settings, readFileSync(settings, 'utf8').replaceAll(original, copy.path));

  const port = await freePort();
  const server = await serve(port, copy.path);
  const call = async (params) => {
    const response = await fetch(`http://127.0.0.1:${port}/api.php`, {
      method: 'POST',
      body: new URLSearchParams(params),
    });
    return response.text();
  };
  const replies = new Map();
  const replay = (params) => {
    const key = String(new URLSearchParams(params));
    if (!replies.has(key)) replies.set(key, call(params));
    return replies.get(key);
  };
  const proxy = await startFaultyServer(replays ? replay : call);
  const stopProxy = proxy.stop;
  return Object.assign(proxy, {
    async append(title, appendtext) {
      const reply = await call({ action: 'edit', format: 'json', title, appendtext, token: '+\\' });
      if (JSON.parse(reply).edit?.result !== 'Success') throw new Error(`The edit failed: ${reply}`);
    },
    async stop() {
      await stopProxy();
      await server.stop();
      copy.remove();
    },
  });
}

/** `flock` makes a second caller wait for the import of the first. */
async function importOnce() {
  const pages = createHash('sha256')
    .update(readFileSync(sharedPath('wiki/deities.xml.gz')))
    .digest('hex');
  const folder = userCache(`wiki-${pages.slice(0, 12)}`);
  mkdirSync(dirname(folder), { recursive: true });
  const importer = await serve(await freePort(), folder, ['flock', '--no-fork', `${folder}.lock`]);
  await importer.stop();
  return folder;
}

async function serve(port, folder, wrapper = []) {
  const [command, ...args] = [...wrapper, 'bash', sharedPath('wiki/serve'), String(port), folder];
  const child = spawn(command, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'exit');
  const kill = () => child.kill();
  process.once('exit', kill);
  let log = '';
  child.stderr.on('data', (chunk) => {
    log = (log + chunk).slice(-2000);
  });
  while (!log.includes('started')) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`The test wiki did not start: ${log}`);
    await Promise.race([sleep(50), ended]);
  }
  return {
    async stop() {
      process.off('exit', kill);
      kill();
      await ended;
    },
  };
}
