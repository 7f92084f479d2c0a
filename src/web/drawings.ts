import { Hono } from 'hono';
import type { Figure } from '../lore/graph.js';
import type { PictureOptions, Renderer } from '../render/renderer.js';
import type { CardRequest } from '../research/card-table.js';
import type { Library } from '../search/library/library.js';
import { figureToday } from './atlas/earlier-figure.js';
import { entryFigure, subjectAt, withCompany } from './atlas/entries.js';
import { pantheonAt, pantheonFigure } from './atlas/pantheons.js';
import type { DrawingKey } from './drawing-cache.js';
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

/** What an address has to draw. Finding it is cheap; its figure is made only if no drawing is remembered. */
interface Drawable extends Pick<PictureOptions, 'colourBy'> {
  library: Library;
  figure(): Promise<Figure>;
  /** The same for every address of it. By default its path. */
  name?: string;
  theme?: PictureOptions['theme'];
  lifetime?: DrawingKey['lifetime'];
}

type FindDrawable = (params: Record<string, string>, library: Library) => Drawable | Promise<Drawable>;

/** Under the address of whatever has a graph: its data for the explorer, and its picture. */
export function drawingRoutes(site: Site): Hono<WebEnv> {
  const routes = new Hono<WebEnv>();
  for (const [path, findDrawable] of Object.entries(drawablesOf(site))) {
    for (const [file, draw] of Object.entries(FILES)) {
      routes.get(`${path}/${file}`, async (c) => {
        const drawable = await findDrawable(c.req.param(), await site.openLibrary());
        const { library, name = c.req.path, lifetime = 'recent', colourBy } = drawable;
        const theme = c.req.query('theme') ?? drawable.theme ?? site.settings.theme;
        if (theme !== 'dark' && theme !== 'light') throw new Refusal(400, 'The theme must be "dark" or "light".');
        // A graph's data holds the colours of both themes.
        const key = {
          version: library.version,
          lifetime,
          name: [name, file, file === 'graph.json' || theme].join(' '),
        };
        const drawing = await site.drawings.drawOnce(c, key, async () => {
          const figure = await drawable.figure();
          if (figure.graph.nodes.length === 0) throw new Refusal(404, 'There is nothing to draw for this one.');
          return draw(site.renderer, figure, { theme, colourBy });
        });
        return sendPacked(c, drawing);
      });
    }
  }
  return routes;
}

function drawablesOf({ researcher, answers, inServer }: Site): Record<string, FindDrawable> {
  const ofCard = (library: Library, request: () => CardRequest | Promise<CardRequest>): Drawable => ({
    library,
    figure: async () => (await researcher.card(await request())).figure,
  });
  return {
    // Looked up each time, since a remembered drawing must not outlive an answer that its member has had forgotten.
    '/answers/:key': async ({ key = '' }, everyones) => {
      const { figure, serverId } = await answers.findShared(key);
      const server = serverId === undefined ? undefined : await inServer?.(serverId);
      const library = (await server?.researcher.openLibrary()) ?? everyones;
      return { library, theme: server?.theme, figure: () => withCompany(library, figureToday(library, figure)) };
    },
    '/entries/:id': ({ id = '' }, library) => ({ library, figure: () => entryFigure(library, id) }),
    '/entries/:id/family': ({ id = '' }, library) =>
      ofCard(library, async () => ({ kind: 'family', name: (await subjectAt(library, id)).id })),
    '/chains/:from/:to': ({ from = '', to = '' }, library) => ofCard(library, () => ({ kind: 'connect', from, to })),
    '/compare/:first/:second': ({ first = '', second = '' }, library) =>
      ofCard(library, () => ({ kind: 'compare', first, second })),
    '/pantheons/:culture': (params, library) => {
      const { culture } = pantheonAt(library, params.culture ?? '');
      // By pantheon, a whole pantheon would be all of one colour.
      const looks = { name: culture, lifetime: 'wholeIndex', colourBy: 'connections' } as const;
      return { library, ...looks, figure: () => pantheonFigure(library, culture) };
    },
  };
}
