import { messageOf } from '../../base/errors.js';
import { paceFor } from '../../crawl/wiki/etiquette.js';
import { requestQuery } from '../../crawl/wiki/request.js';
import { createLogger } from '../../operations/logger.js';
import { REDIS_SERVER } from '../../operations/redis-server.js';
import { adviceOnInstalling, isInstalled } from '../../operations/system-program.js';
import { connectRedis } from '../../queue/connection.js';
import { DEFAULTS } from '../../setup/variables.js';
import type { Check, Finding } from './finding.js';

const WIKI_PATIENCE_MS = 10_000;
const OLDEST_REDIS = 5;

export const checkDiscord: Check = async ({ discord: { token, apiUrl } }) => {
  if (!token) return [['off', 'DISCORD_TOKEN is not set. "promptheon start" says how to get one.']];
  const { DiscordApi } = await import('../../discord/api.js');
  const { checkToken } = await import('../../discord/check-token.js');
  const { inviteLink } = await import('../../discord/permissions.js');
  const applicationId = await checkToken(new DiscordApi({ token, apiUrl }));
  return [['ok', `The token is accepted. Invite the bot with ${inviteLink(applicationId)}`]];
};

export const checkRedis: Check = async ({ redisUrl, discord }) => {
  if (!redisUrl) {
    if (await isInstalled(REDIS_SERVER.name)) return [['ok', 'REDIS_URL is not set, so the bot runs a private one.']];
    return [[discord.token ? 'FAIL' : 'off', `The bot needs one. ${adviceOnInstalling(REDIS_SERVER)}`]];
  }
  const redis = await connectRedis(redisUrl, createLogger({ logLevel: 'silent', secrets: [] }));
  const info = await redis.info().finally(() => redis.disconnect());
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1];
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
};

export const checkWiki: Check = async ({ wiki }) => {
  try {
    await requestQuery(wiki, { meta: 'siteinfo' }, { timeoutMs: WIKI_PATIENCE_MS });
  } catch (error) {
    // Answers need no Wikipedia, so being offline is no failure. An address that someone chose should work.
    const verdict = wiki.apiUrl === DEFAULTS.WIKI_API_URL ? 'warn' : 'FAIL';
    return [[verdict, `Check the network and WIKI_API_URL, or nothing can be crawled: ${messageOf(error)}`]];
  }
  const { advice } = paceFor(wiki);
  return [advice ? ['warn', advice] : ['ok', `${new URL(wiki.apiUrl).host} answers.`]];
};
