import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { applicationRoutes } from './application-routes.js';
import { channelRoutes } from './channel-routes.js';
import { interactionRoutes } from './interaction-routes.js';
import { checkAgainstSpec } from './openapi.js';
import { createRateLimiter, stagedLimit } from './rate-limits.js';
import { readBody } from './read-body.js';
import { Refusal } from './refusals.js';

const ROUTES = Object.entries({ ...applicationRoutes, ...channelRoutes, ...interactionRoutes }).map(([route, run]) => {
  const [method, template] = route.split(' ');
  return { method, template, run, pattern: new RegExp(`^${template.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`) };
});

/** The REST half. It notes every request, and in `violations` each one that a correct client would never send. */
export function createRest(world) {
  const rest = { requests: [], violations: [], faults: new Set(), handle };
  const countRequest = createRateLimiter();

  async function handle(incoming, response) {
    const bytes = await buffer(incoming).catch(() => undefined);
    if (!bytes) return;
    const url = new URL(incoming.url, world.origin);
    const path = decodeURIComponent(url.pathname).replace(/^\/api\/v10(?=\/)/, '');
    const request = { method: incoming.method, path, query: Object.fromEntries(url.searchParams), at: world.now() };
    rest.requests.push(request);

    const { status, json, headers, isLost } = await reply(request, incoming.headers, bytes).catch((error) => {
      if (!(error instanceof Refusal) || error.isClientFault) {
        rest.violations.push(`${request.method} ${path}: ${error.message}`);
      }
      return refusalReply(error);
    });
    Object.assign(request, { status, code: json?.code });
    if (isLost) return response.destroy();
    response.writeHead(status, { ...headers, ...(json && { 'content-type': 'application/json' }) });
    response.end(json && JSON.stringify(json));
  }

  async function reply(request, headers, bytes) {
    const route = ROUTES.find(({ method, pattern }) => method === request.method && pattern.test(request.path));
    if (!route) throw Object.assign(new Error('404: Not Found'), { status: 404 });
    const { method, template } = route;
    const params = { ...route.pattern.exec(request.path).groups };
    const needsToken = !params.webhook_token && !params.interaction_token;
    if (needsToken && headers.authorization !== `Bot ${world.token}`) throw new Refusal(0, '401: Unauthorized', 401);

    const { body, uploads } = await readBody(bytes, headers['content-type']);
    Object.assign(request, { template, body });
    const fault = takeFault(request);
    if (fault.delayMs) request.at += await sleep(fault.delayMs, fault.delayMs);
    await fault.hold;
    if (fault.retryAfter) return stagedLimit(fault);
    if (fault.errors) return { status: 400, json: { code: 50035, message: 'Invalid Form Body', errors: fault.errors } };
    if (fault.takesEffect) route.run(world, { ...request, params, uploads });
    if (fault.status || fault.code) return refusalReply(new Refusal(fault.code ?? 0, 'staged fault', fault.status));

    const pace = world.rateLimits ? countRequest({ method, template, params }) : {};
    if (pace.status) return pace;
    checkAgainstSpec(method, template, body);
    const json = route.run(world, { ...request, params, uploads });
    return { status: json ? 200 : 204, json, headers: pace.headers, isLost: fault.loseReply };
  }

  function takeFault(request) {
    for (const fault of rest.faults) {
      const { method = request.method, path = /./, when = () => true, times = 1 } = fault;
      if (fault.hits >= times || method !== request.method || !path.test(request.path) || !when(request)) continue;
      fault.hits++;
      return fault;
    }
    return {};
  }

  return rest;
}

function refusalReply({ status = 500, code = 0, message }) {
  return { status, json: { code, message } };
}
