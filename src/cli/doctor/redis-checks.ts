import { existsSync } from 'node:fs';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../../base/errors.js';
import { mendAfterPowerCut } from '../../operations/append-only-file.js';
import { createLogger } from '../../operations/logger.js';
import { startPrivateRedis } from '../../operations/private-redis.js';
import { isRunning, REDIS_SERVER, socketPathFor } from '../../operations/redis-server.js';
import { adviceOnInstalling, isInstalled } from '../../operations/system-program.js';
import { connectRedis, tryWriting } from '../../queue/connection.js';
import type { Check, Finding } from './finding.js';

const OLDEST_REDIS = 5;
const silent = createLogger({ logLevel: 'silent', secrets: [] });

export const checkRedis: Check = async ({ redisUrl, discord, dataDir }) => {
  if (redisUrl) return checkServer(redisUrl);
  if (await isInstalled(REDIS_SERVER.name)) return checkPrivateRedis(dataDir);
  return [[discord.token ? 'FAIL' : 'off', `The bot needs one. ${adviceOnInstalling(REDIS_SERVER)}`]];
};

async function checkServer(redisUrl: string): Promise<Finding[]> {
  const redis = await connectRedis(redisUrl, silent);
  const info = await redis.info();
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1];
  const refusal =
    field('role') === 'slave' ? 'it is a replica' : await tryWriting(redis).then(() => undefined, messageOf);
  redis.disconnect();
  if (refusal) return [['FAIL', `Redis refuses writes (${refusal}): mend that, or change REDIS_URL.`]];
  const version = field('redis_version') ?? '';
  if (Number.parseInt(version, 10) < OLDEST_REDIS) {
    return [['FAIL', `Redis ${version} is too old for the queue: install 6.2 or later.`]];
  }
  const findings: Finding[] = [['ok', `Redis ${version} answers.`]];
  if ((field('maxmemory_policy') ?? 'noeviction') !== 'noeviction') {
    findings.push(['warn', 'When full, it may drop questions: set "maxmemory-policy noeviction" in redis.conf.']);
  }
  if (field('aof_enabled') === '0') {
    findings.push(['warn', 'Its restart would lose waiting questions: set "appendonly yes" in redis.conf.']);
  }
  return findings;
}

/** Tries a copy of its files, so that the check changes nothing. */
async function checkPrivateRedis(dataDir: string): Promise<Finding[]> {
  const folder = join(dataDir, 'redis');
  const fine: Finding = ['ok', 'REDIS_URL is not set, so the bot runs a private one.'];
  if (!existsSync(folder) || (await isRunning(await socketPathFor(dataDir)))) return [fine];
  const trial = await mkdtemp(join(tmpdir(), 'promptheon-'));
  try {
    await cp(folder, join(trial, 'redis'), {
      recursive: true,
      filter: (path) => !/\.(?:sock|lock|damaged-\d+)$/.test(path),
    });
    const mended = await mendAfterPowerCut(join(trial, 'redis'));
    await (await startPrivateRedis(trial, silent)).stop();
    if (mended.length === 0) return [fine];
    return [
      ['warn', 'Its file ends in zeros, as after a power cut. The next start keeps all before them, and a copy.'],
    ];
  } catch (error) {
    return [['FAIL', messageOf(error).replaceAll(trial, dataDir)]];
  } finally {
    await rm(trial, { recursive: true, force: true });
  }
}
