import type { Evidence } from '../../lore/evidence.js';
import { pagelessId } from '../../lore/relation.js';
import { cleanQuestion } from '../../text/clean-question.js';
import { foldName } from '../../text/names.js';
import { listOf } from '../../text/phrasing.js';
import { splitSentences } from '../../text/sentences.js';
import { splitWords } from '../../text/words.js';
import type { Library } from './library.js';
import { couldBeName } from './name-index.js';
import { type Subject, standIn } from './pageless.js';
import { bearersOf, resolveEntry } from './resolve-entry.js';

/** A sentence that holds a name, and the name as it is written there. */
export interface Mention extends Evidence {
  name: string;
  entryId: string;
}

const PASSAGES_SEARCHED = 20;

/** An entry, or the stand-in of a relative with no page. */
export async function subjectWithId(library: Library, id: string): Promise<Subject | undefined> {
  return library.entry(id) ?? (await library.catalog.pageless()).byId.get(id);
}

/** As `resolveEntry`, but a name that the sources hold without a page is that person, and no slip for another. */
export async function resolveSubject(library: Library, typed: string): Promise<Subject> {
  const { text } = cleanQuestion(typed);
  const folded = foldName(text);
  if (library.entry(typed) || !couldBeName(folded)) return resolveEntry(library, typed);
  const isMarked = typed.startsWith(pagelessId(''));
  if (!isMarked && bearersOf(library, text).length > 0) return resolveEntry(library, typed);

  const pageless = await library.catalog.pageless();
  const relative = pageless.byId.get(typed) ?? pageless.names.exact(folded)[0];
  if (relative) return relative;
  if (bearersOf(library, text).length > 0) return resolveEntry(library, typed);

  const mentions = await mentionsOf(library, text);
  const near = library.catalog.names.near(folded);
  const isOtherSpelling = near?.soundsAlike && mentions.some(({ entryId }) => entryId === near.deities[0]?.id);
  const [first] = mentions;
  if (first && !isOtherSpelling) {
    return standIn(pagelessId(first.name), first.url, [...new Set(mentions.map(({ page }) => page))].slice(0, 3));
  }
  const [meant] = near ? [] : (pageless.names.near(folded)?.deities ?? []);
  if (!meant) return resolveEntry(library, typed);
  library.notes.add(`Read “${text}” as ${meant.name}.`);
  return meant;
}

/** The sentences that use these words as a name, the best match first. */
export async function mentionsOf(library: Library, name: string): Promise<Mention[]> {
  const wanted = splitWords(name).map(({ folded }) => folded);
  const hits = await library.store.search({ by: { keywords: name }, limit: PASSAGES_SEARCHED });
  return hits.flatMap(({ passage: { text, url, entryId } }) =>
    splitSentences(text).flatMap((quote): Mention[] => {
      const words = splitWords(quote);
      const at = words.findIndex(
        ({ isProper }, start) => isProper && wanted.every((word, after) => words[start + after]?.folded === word),
      );
      const [first, last, page] = [words[at], words[at + wanted.length - 1], library.entry(entryId)?.title];
      return first && last && page ? [{ name: quote.slice(first.start, last.end), quote, url, page, entryId }] : [];
    }),
  );
}

/** Follows the name of someone with no page. */
export function hasNoPage(subject: Subject): string {
  return `has no page in my sources, but is ${whereNamed(subject)}`;
}

/** "named on the pages of A and B" */
export function whereNamed({ namedOn = [] }: Subject): string {
  return `named on the ${namedOn.length > 1 ? 'pages' : 'page'} of ${listOf(namedOn)}`;
}
