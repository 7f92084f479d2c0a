import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { freePort, scratchFolder } from './scratch.js';
import { until } from './until.js';

/** A real redis-server on a free port, set up as in production. Its data outlives `kill` and `restart`. */
export async function startRedis({ password = '', args = [] } = {}) {
  const folder = scratchFolder();
  const port = await freePort();
  const url = `redis://${password && `:${password}@`}127.0.0.1:${port}`;
  let server;

  async function start() {
    const options = ['--port', `${port}`, '--bind', '127.0.0.1', '--dir', folder.path, '--requirepass', password];
    const durability = ['--appendonly', 'yes', '--save', '', '--maxmemory-policy', 'noeviction'];
    server = spawn('redis-server', [...options, ...durability, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
    let log = '';
    server.stdout.on('data', (chunk) => {
      log += chunk;
    });
    await until(() => log.includes('Ready to accept connections'), { context: () => log });
  }

  async function kill(signal = 'SIGKILL') {
    if (server.exitCode !== null || server.signalCode !== null) return;
    server.kill(signal);
    await once(server, 'exit');
  }

  async function call(command, ...commandArgs) {
    const client = new Redis(url);
    return client.call(command, ...commandArgs).finally(() => client.disconnect());
  }

  await start();
  return {
    url,
    port,
    start,
    kill,
    call,
    /** Holds up every client's commands for a while. */
    pause: (ms) => call('CLIENT', 'PAUSE', ms, 'ALL'),
    async restart(signal = 'SIGTERM') {
      await kill(signal);
      await start();
    },
    async stop() {
      await kill();
      folder.remove();
    },
  };
}
