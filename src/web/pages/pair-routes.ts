import { Hono } from 'hono';
import type { Entry } from '../../lore/entry.js';
import { compareEntries } from '../../planner/cards/compare-entries.js';
import type { Library } from '../../search/library/library.js';
import { UnknownDeityError } from '../../search/library/resolve-entry.js';
import { resolveSubject } from '../../search/library/resolve-subject.js';
import { requireTwo, subjectAt } from '../atlas/entries.js';
import { notesOnName } from '../atlas/typed-names.js';
import type { WebContext, WebEnv } from '../site.js';
import { chainPage } from './answer.js';
import { comparePage } from './compare.js';
import { linkedNotes } from './name-links.js';
import { COMPARE, CONNECT, type PairPage, pairForm, pairFormPage } from './pairs.js';
import type { Html } from './pieces.js';
import { goTo, nameIn, show } from './replies.js';

export const pairRoutes = new Hono<WebEnv>()
  .get('/chains', (c) => findPair(c, CONNECT))
  .get('/compare', (c) => findPair(c, COMPARE))
  .get('/chains/:from/:to', async (c) => {
    const { library, first, second, form } = await pairIn(c, CONNECT);
    const answer = await c.var.site.researcher.card({ kind: 'connect', from: first.id, to: second.id });
    const notes = [...library.notes, ...answer.notes];
    return show(c, chainPage(library, CONNECT.pathOf(first.id, second.id), { ...answer, notes }, form));
  })
  .get('/compare/:first/:second', async (c) => {
    const { library, first, second, form } = await pairIn(c, COMPARE);
    requireTwo(first, second);
    return show(c, comparePage(library, await compareEntries(library, first, second), form));
  });

/** Goes from the typed names to their page, taking them along where it has to say how it read them. */
async function findPair(c: WebContext, pair: PairPage): Promise<Response> {
  const { openLibrary } = c.var.site;
  const [typed, library] = [pair.fields.map((field) => nameIn(c, field)), await openLibrary()];
  if (typed.includes('')) return show(c, pairFormPage(pair, typed));
  const query = Object.fromEntries(pair.fields.map((field) => [field, nameIn(c, field)]));
  const [ids, notes]: [string[], string[]] = [[], []];
  for (const [field, name] of Object.entries(query)) {
    try {
      const { id } = await resolveSubject(library, name);
      ids.push(id);
      notes.push(...(await notesOnName(openLibrary, name, id)));
    } catch (error) {
      if (!(error instanceof UnknownDeityError)) throw error;
      const instead = ({ title }: Entry): string => `${pair.path}?${new URLSearchParams({ ...query, [field]: title })}`;
      c.status(404);
      return show(c, pairFormPage(pair, typed, linkedNotes(library, [error.message], instead)));
    }
  }
  return goTo(c, pair.pathOf(ids[0] ?? '', ids[1] ?? ''), notes.length > 0 ? query : {});
}

/** The two in the path. A name that was read as another is noted, and stays in its box. */
async function pairIn(
  c: WebContext,
  pair: PairPage,
): Promise<{ library: Library; first: Entry; second: Entry; form: Html }> {
  const { openLibrary } = c.var.site;
  const library = await openLibrary();
  async function endIn(field: string): Promise<[Entry, string]> {
    const inPath = c.req.param(field) ?? '';
    const [entry, typed] = [await subjectAt(library, inPath), nameIn(c, field) || inPath];
    const notes = await notesOnName(openLibrary, typed, entry.id);
    for (const note of notes) library.notes.add(note);
    return [entry, notes.length > 0 ? typed : entry.title];
  }
  const [[first, firstTyped], [second, secondTyped]] = [await endIn(pair.fields[0]), await endIn(pair.fields[1])];
  return { library, first, second, form: pairForm(pair, [firstTyped, secondTyped]) };
}
