import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { compareEntries } from '../../planner/cards/compare-entries.js';
import { cardOf, entryAt, requireTwo, subjectAt } from '../atlas/entries.js';
import { sectionsIn } from '../atlas/reading.js';
import { editionOf, referencesTo } from '../atlas/references.js';
import type { Site, WebEnv } from '../site.js';
import { comparison, name, reading, replies } from './schemas.js';
import { visitorsJson } from './visitors-json.js';

export function addReadingRoutes(app: OpenAPIHono<WebEnv>, { openLibrary, researcher }: Site): void {
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/entries/{id}/read',
      summary: "Read an entry's whole page, by section.",
      request: { params: z.object({ id: name }) },
      responses: replies('The page.', reading),
    }),
    async (c) => {
      const library = await openLibrary();
      const entry = entryAt(library, c.req.valid('param').id);
      const sections = sectionsIn(await library.store.passages(entry.id)).map(({ passages, ...section }) => ({
        ...section,
        passages: passages.map(({ position, text, attributions }) => ({ position, text, attributions })),
      }));
      const { url, image } = entry;
      const references = referencesTo([editionOf(library, entry)]);
      return c.json({ ...cardOf(entry), url, image, sections, references, credit: library.credit });
    },
  );
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/compare/{first}/{second}',
      summary: 'Compare two entries.',
      request: { params: z.object({ first: name, second: name }) },
      responses: replies('The comparison as an answer, with its table.', comparison),
    }),
    async (c) => {
      const [params, library] = [c.req.valid('param'), await openLibrary()];
      const [first, second] = [await subjectAt(library, params.first), await subjectAt(library, params.second)];
      requireTwo(first, second);
      const { rows } = await compareEntries(library, first, second);
      const answer = await researcher.card({ kind: 'compare', first: first.id, second: second.id });
      return c.json({ ...visitorsJson(answer), entries: [first, second].map(cardOf), rows });
    },
  );
}
