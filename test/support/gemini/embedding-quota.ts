import { readJsonBody, sendJson, serveOnLoopback } from '../loopback-server.js';
import { embedBatch } from './embeddings.js';

export const FREE_TIER = { requests: 100, tokens: 30_000, requestsADay: 1000, tier: '-FreeTier' };
export const PAID_TIER = { requests: 3000, tokens: 1_000_000, requestsADay: Infinity, tier: '' };

/**
 * Gemini's embedding route under a key's quotas. A 429 names the quota that was passed and its value. Each text of a
 * batch counts as a request.
 */
export async function startMeteredEmbeddings({ requests, tokens, requestsADay, tier }, { minuteMs }) {
  const served = [];
  const refused = [];
  const server = await serveOnLoopback(async (incoming, response) => {
    const model = /models\/([^:]+)/.exec(incoming.url)[1];
    const { requests: items } = await readJsonBody(incoming);
    const characters = items.reduce((sum, { content }) => sum + content.parts[0].text.length, 0);
    const cost = { at: performance.now(), texts: items.length, requests: items.length, tokens: characters / 4 };
    const total = (key, ms) =>
      served.filter(({ at }) => at > cost.at - ms).reduce((sum, each) => sum + each[key], cost[key]);
    const [quota, limit] =
      [
        ['RequestsPerDay', requestsADay, total('requests', Infinity)],
        ['RequestsPerMinute', requests, total('requests', minuteMs)],
        ['InputTokensPerMinute', tokens, total('tokens', minuteMs)],
      ].find(([, most, used]) => used > most) ?? [];
    if (!quota) {
      served.push(cost);
      return sendJson(response, 200, embedBatch(model, items).body);
    }
    refused.push(quota);
    const violations = [{ quotaId: `EmbedContent${quota}PerProjectPerModel${tier}`, quotaValue: String(limit) }];
    const details = [
      { '@type': 'type.googleapis.com/google.rpc.QuotaFailure', violations },
      { '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: `${minuteMs / 1000}s` },
    ];
    const message = 'You exceeded your current quota, please check your plan and billing details.';
    sendJson(response, 429, { error: { code: 429, message, status: 'RESOURCE_EXHAUSTED', details } });
  });
  return Object.assign(server, { served, refused });
}
