import type { Registry } from 'prom-client';
import { withDeadline } from '../base/with-deadline.js';
import { type HttpServer, listen, NOT_FOUND, type Reply } from './listen.js';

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
  return listen({ host, ports, settingNames: 'HTTP_HOST or HTTP_PORT' }, async (path) => {
    if (path === '/healthz') return health(checks);
    if (path !== '/metrics') return NOT_FOUND;
    return { status: 200, body: await registry.metrics(), headers: { 'content-type': registry.contentType } };
  });
}

async function health(checks: HealthChecks): Promise<Reply> {
  const results = await Promise.all(
    Object.entries(checks).map(async ([name, check]) => {
      const result = await withDeadline(Promise.resolve().then(check), 2000).catch(() => false);
      return [name, result !== false] as const;
    }),
  );
  const ok = results.every(([, passed]) => passed);
  return {
    status: ok ? 200 : 503,
    body: `${JSON.stringify({ ok, checks: Object.fromEntries(results) })}\n`,
    headers: { 'content-type': 'application/json' },
  };
}
