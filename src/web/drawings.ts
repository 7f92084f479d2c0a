import { Hono } from 'hono';
import type { Figure } from '../lore/graph.js';
import type { PictureOptions, Renderer } from '../render/renderer.js';
import { entryAt, entryFigure, withCompany } from './atlas/entries.js';
import { pantheonFigure } from './atlas/pantheons.js';
import { hourlyAllowance } from './guards/allowance.js';
import { Turnstile } from './guards/turnstile.js';
import { findShared } from './kept-answers.js';
import { type Packed, pack, sendPacked } from './packed.js';
import { Refusal } from './refusal.js';
import type { Site, WebContext, WebEnv } from './site.js';

/** Those made anew for one address. A page takes one or two. */
const DRAWINGS_PER_HOUR = 600;
/** About fifty pictures or a few hundred graphs. */
const KEPT_BYTES = 8 * 1024 ** 2;
const KEPT_MS = 10 * 60_000;

type Draw = (renderer: Renderer, figure: Figure, options: PictureOptions) => Promise<Packed>;

const FILES: Record<string, Draw> = {
  'graph.json': async (renderer, ...what) =>
    pack('application/json', JSON.stringify(await renderer.explorerData(...what))),
  'picture.png': async (renderer, ...what) => pack('image/png', (await renderer.picture(...what)).png),
  'picture.svg': async (renderer, ...what) => pack('image/svg+xml', await renderer.svg(...what)),
};

/** Under the address of whatever has a graph: its data for the explorer, and its picture. */
export function drawingRoutes(site: Site): Hono<WebEnv> {
  const { openLibrary, researcher } = site;
  const figures: Record<string, (params: Record<string, string>) => Promise<Figure>> = {
    '/answers/:key': async ({ key = '' }) => withCompany(await openLibrary(), (await findShared(site, key)).figure),
    '/entries/:id': async ({ id = '' }) => entryFigure(await openLibrary(), id),
    '/entries/:id/family': async ({ id = '' }) => (await researcher.family(entryAt(await openLibrary(), id).id)).figure,
    '/pantheons/:culture': async ({ culture = '' }) => pantheonFigure(await openLibrary(), culture),
    '/chains/:from/:to': async ({ from = '', to = '' }) => (await researcher.connect(from, to)).figure,
  };
  const drawOnce = createEasel();
  const routes = new Hono<WebEnv>();
  // A drawing that is still remembered must not outlive an answer that its member has had forgotten.
  routes.get('/answers/:key/:file', (c, next) => findShared(site, c.req.param('key')).then(next));
  for (const [path, findFigure] of Object.entries(figures)) {
    for (const [file, draw] of Object.entries(FILES)) {
      routes.get(`${path}/${file}`, async (c) => {
        const theme = c.req.query('theme') ?? site.settings.theme;
        if (theme !== 'dark' && theme !== 'light') throw new Refusal(400, 'The theme must be "dark" or "light".');
        // By pantheon, a whole pantheon would be all of one colour.
        const colourBy = path.startsWith('/pantheons') ? 'connections' : 'pantheon';
        const drawing = await drawOnce(
          c,
          [(await openLibrary()).info.version, c.req.path, theme].join(' '),
          async () => {
            const figure = await findFigure(c.req.param());
            if (figure.graph.nodes.length === 0) throw new Refusal(404, 'There is nothing to draw for this one.');
            return draw(site.renderer, figure, { theme, colourBy });
          },
        );
        return sendPacked(c, drawing);
      });
    }
  }
  return routes;
}

/** Draws one thing at a time, since Discord's pictures wait for the same thread, and remembers the latest. */
function createEasel(): (c: WebContext, key: string, draw: () => Promise<Packed>) => Promise<Packed> {
  const spend = hourlyAllowance(DRAWINGS_PER_HOUR, 'graphs and pictures');
  const turnstile = new Turnstile(1);
  const kept = new Map<string, { drawing: Packed; until: number }>();
  const recall = (key: string): Packed | undefined => {
    const found = kept.get(key);
    return found && found.until > Date.now() ? found.drawing : undefined;
  };
  function keep(key: string, drawing: Packed): Packed {
    kept.delete(key);
    kept.set(key, { drawing, until: Date.now() + KEPT_MS });
    let room = KEPT_BYTES;
    for (const [keptKey, each] of [...kept].reverse()) {
      room -= each.drawing.bytes.length;
      if (room < 0) kept.delete(keptKey);
    }
    return drawing;
  }
  return async (c, key, draw) => {
    const known = recall(key);
    if (known) return known;
    spend(c.var.visitor);
    return turnstile.run(async () => recall(key) ?? keep(key, await draw()), c.var.gone);
  };
}
