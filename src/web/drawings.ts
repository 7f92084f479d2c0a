import { Hono } from 'hono';
import type { Figure } from '../lore/graph.js';
import type { PictureOptions, Renderer } from '../render/renderer.js';
import { entryAt, entryFigure, withCompany } from './atlas/entries.js';
import { pantheonFigure } from './atlas/pantheons.js';
import { type Packed, pack, sendPacked } from './packed.js';
import { Refusal } from './refusal.js';
import type { Site, WebEnv } from './site.js';

type Draw = (renderer: Renderer, figure: Figure, options: PictureOptions) => Promise<Packed>;

const FILES: Record<string, Draw> = {
  'graph.json': async (renderer, ...what) =>
    pack('application/json', JSON.stringify(await renderer.explorerData(...what))),
  'picture.png': async (renderer, ...what) => pack('image/png', (await renderer.picture(...what)).png),
  'picture.svg': async (renderer, ...what) => pack('image/svg+xml', await renderer.svg(...what)),
};

/** Under the address of whatever has a graph: its data for the explorer, and its picture. */
export function drawingRoutes(site: Site): Hono<WebEnv> {
  const { openLibrary, researcher, answers, drawings } = site;
  const figures: Record<string, (params: Record<string, string>) => Promise<Figure>> = {
    '/answers/:key': async ({ key = '' }) => withCompany(await openLibrary(), (await answers.findShared(key)).figure),
    '/entries/:id': async ({ id = '' }) => entryFigure(await openLibrary(), id),
    '/entries/:id/family': async ({ id = '' }) => (await researcher.family(entryAt(await openLibrary(), id).id)).figure,
    '/pantheons/:culture': async ({ culture = '' }) => pantheonFigure(await openLibrary(), culture),
    '/chains/:from/:to': async ({ from = '', to = '' }) => (await researcher.connect(from, to)).figure,
  };
  const routes = new Hono<WebEnv>();
  // A drawing that is still remembered must not outlive an answer that its member has had forgotten.
  routes.get('/answers/:key/:file', (c, next) => answers.findShared(c.req.param('key')).then(next));
  for (const [path, findFigure] of Object.entries(figures)) {
    for (const [file, draw] of Object.entries(FILES)) {
      routes.get(`${path}/${file}`, async (c) => {
        const theme = c.req.query('theme') ?? site.settings.theme;
        if (theme !== 'dark' && theme !== 'light') throw new Refusal(400, 'The theme must be "dark" or "light".');
        // By pantheon, a whole pantheon would be all of one colour.
        const isPantheon = path.startsWith('/pantheons');
        const colourBy = isPantheon ? 'connections' : 'pantheon';
        // A graph's data holds the colours of both themes.
        const name = file === 'graph.json' ? c.req.path : `${c.req.path} ${theme}`;
        const drawing = await drawings.drawOnce(c, name, isPantheon ? 'wholeIndex' : 'recent', async () => {
          const figure = await findFigure(c.req.param());
          if (figure.graph.nodes.length === 0) throw new Refusal(404, 'There is nothing to draw for this one.');
          return draw(site.renderer, figure, { theme, colourBy });
        });
        return sendPacked(c, drawing);
      });
    }
  }
  return routes;
}
