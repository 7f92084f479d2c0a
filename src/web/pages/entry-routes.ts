import { Hono } from 'hono';
import type { Passage } from '../../lore/passage.js';
import { groupKin } from '../../planner/cards/group-kin.js';
import { unplacedDataOf } from '../../render/explorer/to-explorer-data.js';
import { closeKin } from '../../search/graph/relatives.js';
import type { Library } from '../../search/library/library.js';
import type { Subject } from '../../search/library/pageless.js';
import { mentionsOf } from '../../search/library/resolve-subject.js';
import { neighboursFigure, subjectAt } from '../atlas/entries.js';
import { spanAt, spanOfQuote } from '../atlas/reading.js';
import { tiesOf } from '../atlas/ties.js';
import { notesOnName } from '../atlas/typed-names.js';
import { imagePath } from '../images.js';
import { entryPath, readPath } from '../paths.js';
import type { WebContext, WebEnv } from '../site.js';
import { entryPage } from './entry.js';
import { chosenTheme } from './layout.js';
import { type Reading, readPage } from './read.js';
import { goTo, nameIn, show } from './replies.js';

export const entryRoutes = new Hono<WebEnv>()
  .get('/entries/:id', (c) =>
    atOwnAddress(c, entryPath, async (library, entry) => {
      const [kin, ties, mentions] = await Promise.all([
        closeKin(library, entry.id).then(groupKin),
        tiesOf(library, entry.id),
        entry.namedOn ? mentionsOf(library, entry.name) : [],
      ]);
      const looks = { theme: chosenTheme(c), image: imagePath(entry, c.var.site.settings.wiki) };
      return show(c, entryPage(library, entry, { kin, ties, mentions, ...looks }));
    }),
  )
  .get('/entries/:id/read', (c) =>
    atOwnAddress(c, readPath, async (library, entry) => {
      if (entry.namedOn) return goTo(c, entryPath(entry.id));
      const [page, image] = [await library.store.passages(entry.id), imagePath(entry, c.var.site.settings.wiki)];
      return show(c, readPage(library, { entry, page, image, place: placeAsked(c, entry.id, page) }));
    }),
  )
  .get('/entries/:id/neighbours.json', async (c) =>
    c.json(unplacedDataOf(await neighboursFigure(await c.var.site.openLibrary(), c.req.param('id')), {})),
  );

/** A name or an earlier id leads to the entry's own address, with what was typed where the page should mention it. */
async function atOwnAddress(
  c: WebContext,
  pathOf: (id: string) => string,
  reply: (library: Library, entry: Subject) => Promise<Response>,
): Promise<Response> {
  const { openLibrary } = c.var.site;
  const [inPath, library] = [c.req.param('id') ?? '', await openLibrary()];
  const entry = await subjectAt(library, inPath);
  const notes = await notesOnName(openLibrary, inPath === entry.id ? nameIn(c, 'as') : inPath, entry.id);
  if (inPath !== entry.id)
    return goTo(c, pathOf(entry.id), { ...c.req.query(), ...(notes.length > 0 && { as: inPath }) });
  for (const note of notes) library.notes.add(note);
  return reply(library, entry);
}

function placeAsked(c: WebContext, entryId: string, page: Passage[]): Reading['place'] {
  const { section, quote, position, sentence } = c.req.query();
  if (section === undefined) return undefined;
  if (quote) return { section, span: spanOfQuote(page, quote, section), isQuote: true };
  const bookmark = { entryId, section, position: Number(position), sentence: Math.max(0, Number(sentence) || 0) };
  return { section, span: spanAt(page, bookmark), isQuote: false };
}
