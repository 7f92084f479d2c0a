import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readFile, realpath, rm, stat } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../base/errors.js';
import { mendAfterPowerCut } from './append-only-file.js';
import { ensureProgram, type SystemProgram } from './system-program.js';

export const REDIS_SERVER: SystemProgram = {
  name: 'redis-server',
  brew: 'redis',
  otherwise: 'or set REDIS_URL to a Redis that runs elsewhere',
};

export type RedisLog = Record<'info' | 'warn', (news: string) => void>;

const LONGEST_SOCKET_PATH = 100;
const START_LIMIT_MS = 10_000;

/** A socket in a folder that only this user can enter needs neither a port nor a password. */
export async function socketPathFor(dataDir: string): Promise<string> {
  const folder = join(dataDir, 'redis');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const path = join(await realpath(folder), 'redis.sock');
  if (Buffer.byteLength(path) <= LONGEST_SOCKET_PATH) return path;

  const shortFolder = join(tmpdir(), `promptheon-${createHash('sha256').update(path).digest('hex').slice(0, 16)}`);
  await mkdir(shortFolder, { recursive: true, mode: 0o700 });
  if ((await stat(shortFolder)).uid !== process.getuid?.()) {
    throw new UserError(`${shortFolder} belongs to another user: remove it, or shorten PROMPTHEON_DATA_DIR.`);
  }
  return join(shortFolder, 'redis.sock');
}

/** Starts redis-server unless one listens already. A lock keeps two processes from starting two on one file. */
export async function ensureRedisServer(dataDir: string, socket: string, log: RedisLog): Promise<void> {
  const folder = join(dataDir, 'redis');
  const lock = join(folder, 'starting.lock');
  while (!(await isRunning(socket))) {
    await ensureProgram(REDIS_SERVER, (news) => log.info(news));
    if (!(await takeLock(lock))) {
      await sleep(100);
      continue;
    }
    try {
      if (await isRunning(socket)) return;
      for (const copy of await mendAfterPowerCut(folder)) {
        log.warn(
          `The private Redis's file ended in zeros, as after a power cut. All before them is kept; the damaged file is ${copy}.`,
        );
      }
      await launch(folder, socket);
      log.info(`Started a private Redis in ${folder}.`);
    } finally {
      await rm(lock, { recursive: true, force: true });
    }
  }
}

async function takeLock(lock: string): Promise<boolean> {
  try {
    await mkdir(lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    const takenAt = (await stat(lock).catch(() => undefined))?.mtimeMs ?? Date.now();
    if (Date.now() - takenAt > START_LIMIT_MS * 1.5) await rm(lock, { recursive: true, force: true });
    return false;
  }
}

async function launch(folder: string, socket: string): Promise<void> {
  const logfile = join(folder, 'redis.log');
  await rm(logfile, { force: true });
  const options = {
    port: '0',
    unixsocket: socket,
    unixsocketperm: '700',
    dir: folder,
    appendonly: 'yes',
    save: '',
    'maxmemory-policy': 'noeviction',
    pidfile: join(folder, 'redis.pid'),
    loglevel: 'warning',
    logfile,
  };
  const args = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
  // Detached, so that Ctrl-C does not stop it before the workers have drained.
  const server = spawn(REDIS_SERVER.name, args, { detached: true, stdio: 'ignore' });
  await once(server, 'spawn');
  server.unref();

  const deadline = Date.now() + START_LIMIT_MS;
  while (server.exitCode === null && Date.now() < deadline) {
    if (await isRunning(socket)) return;
    await sleep(25);
  }
  server.kill('SIGKILL');
  const lastWords = (await readFile(logfile, 'utf8').catch(() => '')).trim().split('\n').at(-1)?.split(' # ').at(-1);
  throw new UserError(
    `The private Redis did not start (${lastWords || 'no log'}): see ${logfile}. Mend its file with redis-check-aof --fix, move ${folder} away to start empty, or set REDIS_URL.`,
  );
}

/** Redis listens before it reads its file, so only a reply shows that it is running. */
export async function isRunning(socket: string): Promise<boolean> {
  const connection = connect(socket);
  connection.write('PING\r\n');
  return new Promise<boolean>((resolve) => {
    connection.once('data', () => resolve(true));
    connection.on('error', () => resolve(false)).once('close', () => resolve(false));
    // A server that holds the connection open is busy, and must not be replaced by a second one.
    connection.setTimeout(2000, () => resolve(true));
  }).finally(() => connection.destroy());
}
