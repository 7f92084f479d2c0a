import { UserError } from '../base/errors.js';
import type { Bookmark } from '../lore/bookmark.js';
import type { Entry } from '../lore/entry.js';
import { pantheonOf } from '../lore/vocabulary.js';
import type { Draft } from '../research/planner.js';
import type { Workspace } from '../research/workspace.js';
import { entriesNamedIn } from '../search/library/entries-named-in.js';
import { bookmarkAfter, type Stretch, stretchesFrom, textOfStretch } from '../search/reading/read-on.js';
import { quotation } from './quotation.js';

/** In characters: about a screen on a phone. */
const TOLD_AT_ONCE = 1100;
const MOST_DRAWN = 8;

/** A page from a bookmark on, with a picture of those whom that part names. */
export async function tellFrom(
  workspace: Workspace,
  bookmark: Bookmark,
  length = TOLD_AT_ONCE,
  asked?: Entry[],
): Promise<Draft> {
  const { library } = workspace;
  const entry = library.entry(bookmark.entryId);
  const page = entry ? await library.store.passages(entry.id) : [];
  const stretches = stretchesFrom(page, bookmark, length);
  const last = stretches.at(-1);
  if (!entry || !last) throw new UserError('That part of the page is no longer in my sources. Please ask again.');
  return {
    text: quotation(workspace, entry, stretches),
    readOn: bookmarkAfter(page, last),
    ...drawingOfStory(workspace, entry, stretches, asked),
  };
}

/** Those who take part, with the kinship and deeds between them. */
export function drawingOfStory(
  workspace: Workspace,
  entry: Entry,
  stretches: Stretch[],
  asked: Entry[] = [entry],
): Pick<Draft, 'ids' | 'sketch'> {
  const cast = entriesNamedIn(workspace.library, stretches.map(textOfStretch).join(' '), entry).filter(
    ({ cultures }) => pantheonOf(cultures) === pantheonOf(entry.cultures),
  );
  const ids = [...new Set([...asked, ...cast].map(({ id }) => id))].slice(0, MOST_DRAWN);
  workspace.add(ids);
  return { ids, sketch: { keep: ({ type }) => type !== 'role' && type !== 'equivalent' } };
}
