import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { groupKin, type KinGroup } from '../../planner/cards/group-kin.js';
import { type CardRequest, DEEPEST_FAMILY } from '../../research/card-table.js';
import type { Relative } from '../../search/graph/relative.js';
import { closeKin } from '../../search/graph/relatives.js';
import { cardOf, neighboursFigure, subjectAt } from '../atlas/entries.js';
import { pantheonAt, pantheonFigure, pantheonsOf } from '../atlas/pantheons.js';
import { editionOf, referencesTo } from '../atlas/references.js';
import { tiesOf } from '../atlas/ties.js';
import { pack, sendPacked } from '../packed.js';
import { LONGEST_NAME, type Site, type WebEnv } from '../site.js';
import { answer, card, entry, graph, name, pantheon, replies } from './schemas.js';
import { visitorsJson } from './visitors-json.js';

const byId = z.object({ id: name });

export function addIndexRoutes(app: OpenAPIHono<WebEnv>, { openLibrary, researcher, drawings }: Site): void {
  const cardJson = async (request: CardRequest): Promise<object> => visitorsJson(await researcher.card(request));
  const limit = z.coerce.number().int().min(1).max(50).default(8);
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/suggestions',
      summary: 'Find entries by a name, which may be unfinished or misspelt.',
      request: { query: z.object({ q: z.string().max(LONGEST_NAME).default(''), limit }) },
      responses: replies('The likeliest first; without `q`, the best known.', z.array(card)),
    }),
    async (c) => {
      const query = c.req.valid('query');
      return c.json((await researcher.suggest(query.q, query.limit)).map(cardOf));
    },
  );
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/entries/{id}',
      summary: 'Read an entry, with its attributes and ties.',
      request: { params: byId },
      responses: replies('The entry.', entry),
    }),
    async (c) => {
      const library = await openLibrary();
      const found = await subjectAt(library, c.req.valid('param').id);
      const [ties, kin] = await Promise.all([tiesOf(library, found.id), closeKin(library, found.id).then(groupKin)]);
      const references = referencesTo(found.namedOn ? [] : [editionOf(library, found)]);
      return c.json({ ...found, ...cardOf(found), ties, kin: kin.map(kinJson), references, credit: library.credit });
    },
  );
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/entries/{id}/neighbours',
      summary: 'Get an entry and those it is tied to.',
      request: { params: byId },
      responses: replies('The entry, then its neighbours, the nearest first.', graph),
    }),
    async (c) => c.json((await neighboursFigure(await openLibrary(), c.req.valid('param').id)).graph),
  );
  const depth = z.coerce.number().int().min(1).max(DEEPEST_FAMILY).default(1);
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/entries/{id}/family',
      summary: 'Get a family tree, `depth` generations up and down.',
      request: { params: byId, query: z.object({ depth }) },
      responses: replies('The family.', answer),
    }),
    async (c) => {
      const { id } = await subjectAt(await openLibrary(), c.req.valid('param').id);
      return c.json(await cardJson({ kind: 'family', name: id, ...c.req.valid('query') }));
    },
  );
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/chain',
      summary: 'Find the shortest sourced chain between two entries, by name or id.',
      request: { query: z.object({ from: name, to: name }) },
      responses: replies('The chain, or word that there is none.', answer),
    }),
    async (c) => {
      const { from, to } = c.req.valid('query');
      return c.json(await cardJson({ kind: 'connect', from, to }));
    },
  );
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/pantheons',
      summary: 'List the pantheons.',
      responses: replies('The largest first.', z.array(pantheon)),
    }),
    async (c) => {
      const pantheons = pantheonsOf(await openLibrary());
      return c.json(pantheons.map(({ culture, name, deities }) => ({ culture, name, deities: deities.length })));
    },
  );
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/pantheons/{culture}',
      summary: "Get a pantheon's deities and every relation among them.",
      request: { params: z.object({ culture: name }) },
      responses: replies('The pantheon.', graph),
    }),
    async (c) => {
      const library = await openLibrary();
      const { culture } = pantheonAt(library, c.req.valid('param').culture);
      const key = { version: library.version, name: `api ${culture}`, lifetime: 'wholeIndex' } as const;
      const packed = await drawings.drawOnce(c, key, async () =>
        pack('application/json', JSON.stringify((await pantheonFigure(library, culture)).graph)),
      );
      return sendPacked(c, packed);
    },
  );
}

function kinJson({ sort, heading, usual, accounts }: KinGroup): object {
  const brief = ({ id, name }: Relative): object => ({ id, name });
  const others = accounts.map(({ teller, relatives }) => ({ teller, relatives: relatives.map(brief) }));
  return { sort, heading, usual: usual.map(brief), accounts: others };
}
