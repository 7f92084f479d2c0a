import { groupBy } from '../../base/group-by.js';
import type { Entry } from '../../lore/entry.js';
import { BEINGS } from '../../lore/relation-kinds.js';
import { namingsIn } from '../library/entries-named-in.js';
import type { Library } from '../library/library.js';

const MOST_IN_A_CAST = 8;
/** Someone who is named once is more likely a comparison than a part of the story. */
const FEWEST_NAMINGS = 2;

/** The beings whom a story's page names most often. */
export async function castOf(library: Library, story: Entry): Promise<Entry[]> {
  const passages = await library.store.passages(story.id);
  const named = passages.flatMap(({ text }) => namingsIn(library, text, story)).map(({ deity }) => deity);
  const beings = named.filter(({ type }) => BEINGS.includes(type));
  return [...groupBy(beings, ({ id }) => id).values()]
    .filter(({ length }) => length >= FEWEST_NAMINGS)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_IN_A_CAST)
    .flatMap(([entry]) => entry ?? []);
}
