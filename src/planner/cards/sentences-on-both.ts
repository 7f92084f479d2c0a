import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import { namingsIn } from '../../search/library/entries-named-in.js';
import type { Library } from '../../search/library/library.js';
import { INFOBOX } from '../../search/reading/read-on.js';
import { splitSentences } from '../../text/sentences.js';

export interface SentenceOnBoth {
  /** Whose page it is on. */
  entry: Entry;
  passage: Passage;
  sentence: string;
  /** It sets the two against each other, and does not only name both. */
  isContrast: boolean;
}

/** Words that compare wherever they stand, and words that do so only when each name has a clause of its own. */
const COMPARING =
  /\b(?:unlike|in contrast|by contrast|contrast(?:s|ed|ing)|differ(?:s|ed|ent from|ences?)?|distinct from|distinguished from|as opposed to|compared)\b/i;
const OPPOSING = /\b(?:whereas|while|although|though|but|than)\b/i;
/** A sentence that names more than the two and one other is a list, or about someone else. */
const MOST_NAMED = 3;
const LONGEST_SENTENCE = 450;

/** The sentences of either page that name the other, the most telling first. */
export async function sentencesOnBoth(library: Library, first: Entry, second: Entry): Promise<SentenceOnBoth[]> {
  const found = await Promise.all([onPageOf(library, first, second), onPageOf(library, second, first)]);
  return found
    .flat()
    .sort((a, b) => b.worth - a.worth)
    .map(({ worth: _, ...sentence }) => sentence);
}

async function onPageOf(library: Library, entry: Entry, other: Entry): Promise<(SentenceOnBoth & { worth: number })[]> {
  const page = (await library.store.passages(entry.id)).filter(({ section }) => section !== INFOBOX);
  return page.flatMap((passage) =>
    splitSentences(passage.text).flatMap((sentence) => {
      if (sentence.length > LONGEST_SENTENCE || !/[.!?]\W*$/.test(sentence)) return [];
      const namings = namingsIn(library, sentence, other);
      const [own, theirs] = [entry, other].map(({ id }) => namings.find(({ deity }) => deity.id === id));
      if (!theirs) return [];
      const named = new Set(namings.map(({ deity }) => deity.id)).size;
      const between = own ? sentence.slice(Math.min(own.end, theirs.end), Math.max(own.start, theirs.start)) : '';
      const opensWithOpposition = own !== undefined && sentence.search(OPPOSING) === 0 && between.includes(',');
      const compares = COMPARING.test(sentence) && (own !== undefined || named === 1);
      const isContrast = compares || (named === 2 && (opensWithOpposition || OPPOSING.test(between)));
      if (!isContrast && (!own || named > MOST_NAMED)) return [];
      const worth = 4 * Number(isContrast) + 2 * Number(compares) + Number(passage.section === '') - named / 4;
      return { entry, passage, sentence, isContrast, worth };
    }),
  );
}
