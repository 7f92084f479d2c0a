import { OpenAPIHono } from '@hono/zod-openapi';
import type { MiddlewareHandler } from 'hono';
import { compress } from 'hono/compress';
import { getPath } from 'hono/utils/url';
import { EXPLORE_PATH } from '../operations/explorer-server.js';
import { addApi, refuseBadInput } from './api/api.js';
import { serveAsset } from './assets.js';
import { DrawingCache } from './drawing-cache.js';
import { drawingRoutes } from './drawings.js';
import { hourlyAllowance } from './guards/allowance.js';
import { fewAtOnce } from './guards/few-at-once.js';
import { safetyHeaders } from './guards/headers.js';
import { Places } from './guards/places.js';
import { visitorAddress } from './guards/visitor-address.js';
import { imageRoutes } from './images.js';
import { KeptAnswers } from './kept-answers.js';
import { errorPage } from './pages/error.js';
import { pageRoutes } from './pages/routes.js';
import { Refusal, toRefusal } from './refusal.js';
import type { Site, SiteParts, WebContext, WebEnv } from './site.js';

/** Far more than a reader makes, though each letter typed in a search box is one. */
const REQUESTS_PER_HOUR = 5000;
/** A browser opens a handful at once. */
const OPEN_REQUESTS = { each: 32, inAll: 1000 };
/** Reading the index is work for this thread, so more at once would be no faster, and would hold up Discord. */
const READS_AT_ONCE = 4;
const UNTRUSTED_PROXY =
  "A request names a proxy. If it is yours, set WEB_TRUSTED_PROXIES, or all visitors share one address's limits.";

export function createApp({ savedAnswers, ...parts }: SiteParts): OpenAPIHono<WebEnv> {
  const site = { ...parts, answers: new KeptAnswers(savedAnswers, parts.log), drawings: new DrawingCache() };
  const app = new OpenAPIHono<WebEnv>({ getPath: pathUnder(site), defaultHook: refuseBadInput });
  app.use(safetyHeaders, meetVisitor(site));
  app.get('/assets/:file', serveAsset);
  app.use(countRequests());
  app.route('/', drawingRoutes(site));
  app.route('/', imageRoutes(site));
  app.get('*', compress(), takeTurns());
  addApi(app, site);
  app.route('/', pageRoutes);
  app.notFound((c) => refuse(c, new Refusal(404, 'There is nothing at this address.')));
  app.onError((error, c) => refuse(c, toRefusal(error, c)));
  return app;
}

/** A proxy may or may not strip the path of PUBLIC_URL. */
function pathUnder({ settings }: Site): (request: Request) => string {
  const base = settings.explorer ? new URL(`${settings.explorer.publicUrl}/`).pathname.slice(0, -1) : '';
  return (request) => {
    const path = getPath(request);
    const within = `${path}/`.startsWith(`${base}/`) ? path.slice(base.length) : path;
    return EXPLORE_PATH.exec(path)?.[0] ?? (within.replace(/\/$/, '') || '/');
  };
}

function meetVisitor(site: Site): MiddlewareHandler<WebEnv> {
  const { web, explorer } = site.settings;
  let mayWarn = web.trustedProxies === 0;
  return (c, next) => {
    const { incoming, outgoing } = c.env;
    const forwardedFor = c.req.header('x-forwarded-for');
    if (forwardedFor && mayWarn) {
      mayWarn = false;
      site.log.warn(UNTRUSTED_PROXY);
    }
    const gone = new AbortController();
    outgoing.once('close', () => outgoing.writableFinished || gone.abort(new Error('The visitor has left.')));
    const home = new URL(explorer ? `${explorer.publicUrl}/` : '/', c.req.url);
    if (web.trustedProxies > 0 && c.req.header('x-forwarded-proto')?.startsWith('https')) home.protocol = 'https';
    c.set('site', site);
    c.set('gone', gone.signal);
    c.set('home', home);
    c.set('visitor', visitorAddress(incoming.socket.remoteAddress ?? '', forwardedFor, web.trustedProxies));
    c.header('cache-control', 'private, no-cache');
    if (/^\/(?:api|answers|explore|chains|compare)\//.test(c.req.path)) c.header('x-robots-tag', 'noindex');
    return next();
  };
}

function countRequests(): MiddlewareHandler<WebEnv> {
  const spend = hourlyAllowance(REQUESTS_PER_HOUR, 'requests');
  const places = new Places(OPEN_REQUESTS, 'requests');
  return async (c, next) => {
    spend(c.var.visitor);
    const free = places.take(c.var.visitor);
    await next().finally(free);
  };
}

function takeTurns(): MiddlewareHandler<WebEnv> {
  const inTurn = fewAtOnce(READS_AT_ONCE);
  return (c, next) => inTurn(next, c.var.gone);
}

async function refuse(c: WebContext, refusal: Refusal): Promise<Response> {
  const { status, message, retryAfterS } = refusal;
  if (retryAfterS) c.header('retry-after', String(retryAfterS));
  const isForProgram = /^\/api\/|\.json$/.test(c.req.path);
  return isForProgram ? c.json({ error: message }, status) : c.html(await errorPage(c, refusal), status);
}
