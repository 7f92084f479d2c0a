import { text } from 'node:stream/consumers';
import { sendJson, serveOnLoopback } from './loopback-server.js';
import { startLocalMode } from './qdrant-python.js';
import { checkAgainstSpec, findRoute } from './qdrant-spec.js';

const LARGEST_REQUEST = 32 * 1024 ** 2;
const WRITES = ['upsert_points', 'set_payload', 'create_field_index'];

/**
 * Qdrant's own local mode behind its HTTP API, as strict as a server in strict mode. `prefix` puts it under a path.
 * `intercept` is awaited with each operation's id and may return a status to fail with, 'drop' to act on the
 * request and lose its reply, 'away' to hang up, or 'half' to fail an alias change before its last action: a server
 * saves each action by itself and rolls none back. `queryLimit` is strict mode's `max_query_limit`.
 */
export async function startQdrant({ apiKey = undefined, prefix = '' } = {}) {
  const local = await startLocalMode();
  const indexed = new Set();
  const qdrant = {
    /** Why requests were refused. A sound client leaves it empty. */
    rejections: [],
    /** Each request's operation id and body. */
    requests: [],
    queryLimit: Number.POSITIVE_INFINITY,
    intercept: undefined,
    collections: async () => (await local.call('get_collections')).result.collections.map(({ name }) => name),
  };

  function faultOf(route, query, body) {
    if (WRITES.includes(route.operation) && query.get('wait') !== 'true')
      return 'A write that does not wait may be lost';
    const unindexed = [body, ...(body.searches ?? [])]
      .flatMap(({ filter }) => filteredFields(filter))
      .find((field) => !indexed.has(`${route.name} ${field}`));
    return checkAgainstSpec(route, query, body) ?? (unindexed && `Index required but not found for "${unindexed}"`);
  }

  const server = await serveOnLoopback(async (request, response) => {
    const fail = (status, error) => sendJson(response, status, { status: { error }, time: 0 });
    const reject = (reason) => {
      qdrant.rejections.push(reason);
      fail(400, reason);
    };
    const { pathname, searchParams } = new URL(request.url, 'http://stand-in');
    const route = pathname.startsWith(prefix) && findRoute(request.method, pathname.slice(prefix.length));
    const sent = await text(request);
    if (!route) return response.writeHead(404).end();
    if (apiKey && request.headers['api-key'] !== apiKey) return response.writeHead(401).end('Invalid API key or JWT');
    if (sent.length > LARGEST_REQUEST) return reject('JSON payload is larger than allowed');
    const body = JSON.parse(sent || '{}');
    const fault = faultOf(route, searchParams, body);
    if (fault) return reject(fault);

    qdrant.requests.push({ operation: route.operation, body: WRITES.includes(route.operation) ? undefined : body });
    if (body.limit > qdrant.queryLimit)
      return fail(400, `Bad request: Limit exceeded ${body.limit} > ${qdrant.queryLimit} for "limit".`);

    const staged = await qdrant.intercept?.(route.operation);
    if (typeof staged === 'number') return fail(staged, 'Service internal error');
    if (staged === 'away') return response.destroy();
    if (staged === 'half') {
      await local.call(route.operation, route.name, { actions: body.actions.slice(0, -1) });
      return fail(500, 'Service internal error');
    }
    const { result, error } = await local.call(route.operation, route.name, body);
    if (staged === 'drop') return response.destroy();
    if (/^Collection \S+ not found/.test(error)) return fail(404, `Not found: ${error}`);
    if (error) return reject(error);
    if (route.operation === 'create_field_index') indexed.add(`${route.name} ${body.field_name}`);
    sendJson(response, 200, { result, status: 'ok', time: 0 });
  });

  return Object.assign(qdrant, {
    url: server.url + prefix,
    async stop() {
      await server.stop();
      await local.stop();
    },
  });
}

function filteredFields(filter) {
  if (!filter) return [];
  return filter.key ? [filter.key] : [filter.must, filter.must_not, filter.should].flat().flatMap(filteredFields);
}
