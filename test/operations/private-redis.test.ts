import { appendFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Redis } from 'ioredis';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createLogger } from '../../src/operations/logger.js';
import { startPrivateRedis } from '../../src/operations/private-redis.js';
import { isRunning } from '../../src/operations/redis-server.js';
import { runProduct } from '../support/product.js';
import { forThisTest, testFolder } from '../support/test-folder.js';
import { until } from '../support/until.js';

const log = createLogger({ logLevel: 'silent', secrets: [] });
const start = (dataDir) => forThisTest(startPrivateRedis(dataDir, log));
const pidIn = (dataDir) => Number(readFileSync(join(dataDir, 'redis/redis.pid'), 'utf8'));

function call({ url }, command, ...args) {
  const client = new Redis(url).on('error', () => {});
  return client.call(command, ...args).finally(() => client.disconnect());
}

it('opens no port, never evicts, and keeps its data from one start to the next', async () => {
  const dataDir = testFolder();
  const first = await startPrivateRedis(dataDir, log);
  expect(await call(first, 'INFO')).toMatch(/tcp_port:0\s.*maxmemory_policy:noeviction.*aof_enabled:1/s);
  expect(statSync(dirname(first.url)).mode & 0o077).toBe(0);
  await call(first, 'SET', 'question', 'waiting');
  await first.stop();
  expect(await isRunning(first.url)).toBe(false);
  expect(await call(await start(dataDir), 'GET', 'question')).toBe('waiting');
});

it('is shared by processes that start at once, until the last leaves', async () => {
  const dataDir = testFolder();
  const [one, other] = await Promise.all([startPrivateRedis(dataDir, log), startPrivateRedis(dataDir, log)]);
  await call(one, 'SET', 'question', 'waiting');
  await one.stop();
  expect(await call(other, 'GET', 'question')).toBe('waiting');
  await other.stop();
  expect(await isRunning(other.url)).toBe(false);
});

it('comes back with its data after being killed', async () => {
  const dataDir = testFolder();
  const redis = await start(dataDir);
  await call(redis, 'SET', 'question', 'waiting');
  const pid = pidIn(dataDir);
  process.kill(pid, 'SIGKILL');
  await until(() => pidIn(dataDir) !== pid);
  expect(await call(redis, 'GET', 'question')).toBe('waiting');
});

it('starts after a power cut left zeros at the end of its file, keeps a copy, and says so', async () => {
  const dataDir = testFolder();
  const first = await startPrivateRedis(dataDir, log);
  await call(first, 'SET', 'question', 'waiting');
  await first.stop();
  const files = () =>
    readdirSync(join(dataDir, 'redis'), { recursive: true }).map((name) => join(dataDir, 'redis', name));
  const file = files().find((name) => name.endsWith('.aof'));
  appendFileSync(file, Buffer.concat([Buffer.from('*3\r\n$3\r\nSE'), Buffer.alloc(100_000)]));
  const damaged = readFileSync(file);

  const doctor = await runProduct(['doctor'], { env: { PROMPTHEON_DATA_DIR: dataDir, READER: 'off' } });
  expect(doctor.stdout).toMatch(/^warn +Redis.*power cut/m);
  expect(readFileSync(file).equals(damaged)).toBe(true);

  const lines = [];
  const redis = await forThisTest(
    startPrivateRedis(dataDir, createLogger({ logLevel: 'warn', secrets: [] }, { write: (line) => lines.push(line) })),
  );
  expect(await call(redis, 'GET', 'question')).toBe('waiting');
  const copy = files().find((name) => name.includes('damaged'));
  expect(readFileSync(copy).equals(damaged)).toBe(true);
  expect(lines).toEqual([expect.stringContaining(copy)]);
});

it('works in a folder with spaces whose path is too long for a socket', async () => {
  expect(await call(await start(join(testFolder(), 'my long folder '.repeat(8).trim())), 'PING')).toBe('PONG');
});

it('says why Redis did not start', async () => {
  const dataDir = testFolder({ 'redis/appendonly.aof': 'not a log of commands\n' });
  await expect(startPrivateRedis(dataDir, log)).rejects.toThrow(/did not start.*redis\.log/);
  const doctor = await runProduct(['doctor'], { env: { PROMPTHEON_DATA_DIR: dataDir, READER: 'off' } });
  expect(doctor.stdout).toMatch(/^FAIL +Redis.*did not start/m);
});

it('says what to install where it may not do so itself', async () => {
  const dataDir = testFolder();
  vi.stubEnv('PATH', dataDir);
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(startPrivateRedis(dataDir, log)).rejects.toThrow(/apt install redis-server.*REDIS_URL/);
});
