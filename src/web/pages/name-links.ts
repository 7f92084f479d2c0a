import { html } from 'hono/html';
import type { Entry } from '../../lore/entry.js';
import { type Naming, namingsIn } from '../../search/library/entries-named-in.js';
import type { Library } from '../../search/library/library.js';
import { foldName } from '../../text/names.js';
import { notesForVisitors } from '../for-visitors.js';
import { entryPath } from '../paths.js';
import type { Html } from './pieces.js';

const MOST_WORDS_IN_A_TITLE = 8;

type PathOf = (entry: Entry) => string;
const toEntry: PathOf = ({ id }) => entryPath(id);

/** For a page's own prose. It links each entry once, noting it in `linked`. */
export function withNameLinks(library: Library, text: string, context: Entry, linked: Set<string>): Html {
  const isFirst = ({ deity }: Naming): boolean => !linked.has(deity.id) && Boolean(linked.add(deity.id));
  return withLinks(text, namingsIn(library, text, context).filter(isFirst), toEntry);
}

/** For our own sentences about a name that was typed, such as "Did you mean": the titles after the quoted typing. */
export function withOfferLinks(library: Library, text: string, pathOf = toEntry): Html {
  const typedUntil = text.lastIndexOf('”');
  return withLinks(text, typedUntil < 0 ? [] : titlesIn(library, text, typedUntil), pathOf);
}

export function linkedNotes(library: Library, notes: Iterable<string>, pathOf?: PathOf): Html {
  const items = notesForVisitors(new Set(notes)).map((note) => withOfferLinks(library, note, pathOf));
  return html`${items.map((item) => html`<p class="note">${item}</p>`)}`;
}

/** The longest title or name at each word, from the character `from` on. */
function titlesIn({ catalog }: Library, text: string, from: number): Naming[] {
  const words = [...text.matchAll(/[^\s,.?:;”]+/g)].filter(({ index }) => index > from);
  return words.flatMap(({ index: start }, first) => {
    const ends = words.slice(first, first + MOST_WORDS_IN_A_TITLE).map((word) => word.index + word[0].length);
    const namings = ends.flatMap((end) => {
      const written = text.slice(start, end);
      const bearers = catalog.names.exact(foldName(written));
      const deity = bearers.find(({ title }) => title === written) ?? bearers.find(({ name }) => name === written);
      return deity ? { deity, start, end } : [];
    });
    return namings.slice(-1);
  });
}

function withLinks(text: string, namings: Naming[], pathOf: PathOf): Html {
  const parts: Html[] = [];
  let at = 0;
  for (const { deity, start, end } of namings) {
    if (start < at) continue;
    parts.push(html`${text.slice(at, start)}<a class="name" href="${pathOf(deity)}">${text.slice(start, end)}</a>`);
    at = end;
  }
  return html`${parts}${text.slice(at)}`;
}
