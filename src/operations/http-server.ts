import type { Registry } from 'prom-client';
import { partHealth } from '../base/watchdog.js';
import { withDeadline } from '../base/with-deadline.js';
import { type HttpServer, listen, readOnlyApp } from './listen.js';

/** By the name of what they check. One fails by giving false, by throwing or by taking over 2 s. */
export type HealthChecks = Record<string, () => unknown>;

const DEFAULT_PORT = 9464;
/** Further processes on one host take the next ports, which a scraper can be told in advance. */
const DEFAULT_PORTS = [...Array.from({ length: 16 }, (_, offset) => DEFAULT_PORT + offset), 0];

/** Serves /healthz and /metrics. Explorer pages have a server of their own, so that exposing them exposes no more. */
export function startHttpServer(
  { host, port }: { host: string; port?: number },
  { registry, checks }: { registry: Registry; checks: HealthChecks },
): Promise<HttpServer> {
  const ports = port === undefined ? DEFAULT_PORTS : [port];
  const app = readOnlyApp()
    .get('/metrics', async (c) => c.body(await registry.metrics(), 200, { 'content-type': registry.contentType }))
    .get('/healthz', async (c) => {
      const results = { ...(await runChecks(checks)), ...partHealth() };
      const ok = Object.values(results).every(Boolean);
      return c.json({ ok, checks: results }, ok ? 200 : 503);
    });
  return listen({ host, ports, settingNames: 'HTTP_HOST or HTTP_PORT' }, app);
}

async function runChecks(checks: HealthChecks): Promise<Record<string, boolean>> {
  const results = Object.entries(checks).map(async ([name, check]) => {
    const result = await withDeadline(Promise.resolve().then(check), 2000).catch(() => false);
    return [name, result !== false] as const;
  });
  return Object.fromEntries(await Promise.all(results));
}
