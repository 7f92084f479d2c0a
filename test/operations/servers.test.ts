import { describe, expect, it } from 'vitest';
import { explorerUrl, newExplorerKey, startExplorerServer } from '../../src/operations/explorer-server.js';
import { startHttpServer } from '../../src/operations/http-server.js';
import { createMetrics } from '../../src/operations/metrics.js';
import { forThisTest } from '../support/test-folder.js';

const ANY_PORT = { host: '127.0.0.1', port: 0 };
const never = () => new Promise(() => {});
const broken = () => Promise.reject(new Error('a secret cause'));

describe('/healthz and /metrics', () => {
  async function serve({ checks = {}, countJobs = async () => ({ waiting: 3 }), address = ANY_PORT } = {}) {
    const metrics = createMetrics(countJobs);
    const { url } = await forThisTest(startHttpServer(address, { registry: metrics.registry, checks }));
    return { url, metrics };
  }

  it('is healthy while every check passes', async () => {
    const { url } = await serve({ checks: { redis: async () => 'PONG', store: async () => undefined } });
    const response = await fetch(`${url}/healthz?from=probe`);
    expect([response.status, await response.json()]).toEqual([200, { ok: true, checks: { redis: true, store: true } }]);
  });

  it('names the checks that fail, throw or hang', async () => {
    const { url } = await serve({ checks: { gateway: () => false, store: broken, redis: never, other: () => true } });
    const response = await fetch(`${url}/healthz`);
    expect(response.status).toBe(503);
    expect(await response.json()).toEqual({
      ok: false,
      checks: { gateway: false, store: false, redis: false, other: true },
    });
  });

  it('serves counters, the queue and memory in the Prometheus format', async () => {
    const { url, metrics } = await serve();
    metrics.questions.inc({ outcome: 'answered' });
    const response = await fetch(`${url}/metrics`);
    expect(response.headers.get('content-type')).toContain('version=0.0.4');
    expect((await response.text()).split('\n')).toEqual(
      expect.arrayContaining([
        'promptheon_questions_total{outcome="answered"} 1',
        'promptheon_queue_jobs{state="waiting"} 3',
        expect.stringMatching(/^process_resident_memory_bytes \d+/),
      ]),
    );
  });

  it('still serves metrics while Redis is down', async () => {
    const { url } = await serve({ countJobs: broken });
    expect(await (await fetch(`${url}/metrics`)).text()).toContain('promptheon_model_calls_total 0');
  });

  it('serves nothing else', async () => {
    const { url } = await serve();
    expect((await fetch(`${url}/`)).status).toBe(404);
    expect((await fetch(`${url}/healthz`, { method: 'POST' })).status).toBe(405);
  });

  it('names the setting when a chosen port is taken, and otherwise takes the next', async () => {
    const address = { host: '127.0.0.1' };
    const [first, second] = [await serve({ address }), await serve({ address })];
    expect(second.url).not.toBe(first.url);
    const taken = { ...address, port: Number(new URL(first.url).port) };
    await expect(serve({ address: taken })).rejects.toThrow(/EADDRINUSE.*HTTP_PORT/);
  });
});

describe('the explorer server', () => {
  const key = newExplorerKey();
  const serve = async (findPage) => (await forThisTest(startExplorerServer(ANY_PORT, findPage))).url;
  const onePage = async (asked) => (asked === key ? '<p>Graph</p>' : undefined);

  it.each(['', '/myths'])('serves a page under "%s" without leaking its address', async (prefix) => {
    const response = await fetch(explorerUrl((await serve(onePage)) + prefix, key));
    expect(await response.text()).toBe('<p>Graph</p>');
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'text/html; charset=utf-8',
      'referrer-policy': 'no-referrer',
      'x-robots-tag': 'noindex',
    });
  });

  it('says that an unknown graph has expired, and has no list, health or metrics', async () => {
    const url = await serve(onePage);
    expect(await (await fetch(explorerUrl(url, newExplorerKey()))).text()).toContain('expired');
    for (const path of ['/explore/', '/healthz', '/metrics']) expect((await fetch(url + path)).status).toBe(404);
  });

  it('keeps the cause of an outage to itself', async () => {
    const response = await fetch(explorerUrl(await serve(broken), key));
    expect([response.status, await response.text()]).toEqual([503, 'Try again in a moment.\n']);
  });
});
