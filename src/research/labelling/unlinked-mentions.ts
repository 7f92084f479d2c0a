import type { Entry } from '../../lore/entry.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import type { Library } from '../../search/library/library.js';
import { splitSentences } from '../../text/sentences.js';

/** Words on one deity's page that name another. */
export interface Mention {
  page: Entry;
  other: Entry;
  text: string;
  url: string;
}

const MOST_MENTIONS = 12;
const LONGEST_SENTENCE = 500;

/** For each pair that no relation joins, the sentence most about the two of them. */
export async function unlinkedMentions(library: Library, deities: Entry[]): Promise<Mention[]> {
  const pairKey = (a: string, b: string): string => [a, b].sort().join('|');
  const relations = await library.store.relations(deities.map(({ id }) => id));
  const joined = new Set(relations.map(({ source, target }) => pairKey(source, target)));
  const best = new Map<string, Mention & { vagueness: number }>();

  for (const page of deities) {
    const others = deities.filter((other) => other !== page && !joined.has(pairKey(page.id, other.id)));
    const namesAny = (text: string): boolean => others.some(({ name }) => text.includes(name));
    const passages = others.length > 0 ? await library.store.passages(page.id) : [];
    for (const { text: passage, url } of passages.filter(({ text }) => namesAny(text))) {
      for (const text of splitSentences(passage).filter(
        (sentence) => sentence.length <= LONGEST_SENTENCE && namesAny(sentence),
      )) {
        const named = entriesNamedIn(library, text, page);
        const vagueness = named.length + (named.includes(page) ? 0 : 3) + text.length / LONGEST_SENTENCE;
        for (const other of others.filter((deity) => named.includes(deity))) {
          const key = pairKey(page.id, other.id);
          if (vagueness < (best.get(key)?.vagueness ?? Number.POSITIVE_INFINITY))
            best.set(key, { page, other, text, url, vagueness });
        }
      }
    }
  }
  return [...best.values()].sort((a, b) => a.vagueness - b.vagueness).slice(0, MOST_MENTIONS);
}
