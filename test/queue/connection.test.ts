import { connect, createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { withDeadline } from '../../src/base/with-deadline.js';
import { createLogger } from '../../src/operations/logger.js';
import { connectRedis } from '../../src/queue/connection.js';
import { startDiscord } from '../support/discord/index.js';
import { runProduct, spawnProduct } from '../support/product.js';
import { startRedis } from '../support/redis.js';
import { freePort, listenOnLoopback } from '../support/scratch.js';
import { forThisTest } from '../support/test-folder.js';
import { splice, startTlsFront } from '../support/tls.js';
import { until } from '../support/until.js';

const log = createLogger({ logLevel: 'silent', secrets: [] });
const redisLine = async (env) =>
  (await runProduct(['doctor'], { env: { READER: 'off', ...env } })).stdout.match(/^.* Redis .*/m)[0];

it('follows a failover that leaves its connection open on the demoted server', async () => {
  const [old, promoted] = await Promise.all([startRedis(), startRedis()].map(forThisTest));
  let primary = old;
  const front = createServer((client) => splice(client, connect(primary.port, '127.0.0.1'))).unref();
  const redis = await connectRedis((await listenOnLoopback(front)).replace('http', 'redis'), log);
  onTestFinished(() => redis.disconnect());
  await old.call('REPLICAOF', '127.0.0.1', promoted.port);
  primary = promoted;
  await withDeadline(redis.set('question', 'kept'), 20_000);
  expect(await promoted.call('GET', 'question')).toBe('kept');
});

it('is not healthy while Redis refuses writes, and is again afterwards', async () => {
  const [redis, discord] = await Promise.all([startRedis(), startDiscord()].map(forThisTest));
  const worker = await forThisTest(
    spawnProduct(['start', '--role', 'worker'], { env: { ...discord.env, REDIS_URL: redis.url } }),
  );
  const [url] = await worker.waitFor(/http:[^"]+healthz/);
  const isHealthy = async () => (await (await fetch(url)).json()).checks.redis;
  await until(isHealthy);
  await redis.call('CONFIG', 'SET', 'maxmemory', '1');
  expect(await isHealthy()).toBe(false);
  await worker.waitFor(/OOM command not allowed/);
  await redis.call('CONFIG', 'SET', 'maxmemory', '0');
  await until(isHealthy);
});

it('names the server to a TLS front end that serves many', async () => {
  const front = await forThisTest(startTlsFront((await forThisTest(startRedis())).port));
  expect(await redisLine({ ...front.env, REDIS_URL: `rediss://localhost:${front.port}` })).toMatch(/^ok/);
});

it.each([
  [['--cluster-enabled', 'yes'], /cluster mode/],
  [['--user', 'default', 'on', 'nopass', '~*', '&*', '+@all', '-@scripting'], /scripts.*NOPERM/],
])('refuses a Redis started with %j', async (args, reason) => {
  const redis = await forThisTest(startRedis({ args: [...args, '--cluster-port', `${await freePort()}`] }));
  await expect(connectRedis(redis.url, log).then((client) => client.disconnect())).rejects.toThrow(reason);
  expect(await redisLine({ REDIS_URL: redis.url })).toMatch(reason);
});
