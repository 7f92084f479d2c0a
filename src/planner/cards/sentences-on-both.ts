import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import { type Naming, namingsIn } from '../../search/library/entries-named-in.js';
import type { Library } from '../../search/library/library.js';
import { INFOBOX } from '../../search/reading/read-on.js';
import { splitSentences } from '../../text/sentences.js';
import { foldedWords } from '../../text/tokens.js';
import { splitWords } from '../../text/words.js';

export interface SentenceOnBoth {
  /** Whose page it is on. */
  entry: Entry;
  passage: Passage;
  sentence: string;
  /** It sets the two against each other, and does not only name both. */
  isContrast: boolean;
}

/** Words that contrast wherever they stand, and words that do so only between the two names. */
const CONTRASTING = phrases(
  'unlike, in contrast, by contrast, contrasts, contrasted, contrasting, differ, differs, differed, different from',
  'difference, differences, distinct from, distinguished from, as opposed to',
);
const OPPOSING = phrases('whereas, while, although, though, but, than, compared to, compared with');
/** A sentence that names more than the two and one other is a list, or about someone else. */
const MOST_NAMED = 3;
const LONGEST_SENTENCE = 450;
/** Pages copy from one another, so a sentence with this share of another's words says the same. */
const SAME_WORDS = 0.8;

/** The sentences of either page that name the other, the most telling first. */
export async function sentencesOnBoth(library: Library, first: Entry, second: Entry): Promise<SentenceOnBoth[]> {
  const found = await Promise.all([onPageOf(library, first, second), onPageOf(library, second, first)]);
  const ranked = found.flat().sort((a, b) => b.worth - a.worth);
  const words = ranked.map(({ sentence }) => new Set(foldedWords(sentence)));
  const repeats = (own: Set<string>, earlier: Set<string>): boolean =>
    [...own].filter((word) => earlier.has(word)).length >= SAME_WORDS * own.size;
  const isNew = words.map((own, at) => !words.slice(0, at).some((earlier) => repeats(own, earlier)));
  return ranked.filter((_, at) => isNew[at]).map(({ worth: _, ...sentence }) => sentence);
}

function phrases(...lists: string[]): RegExp {
  return new RegExp(`\\b(?:${lists.join(', ').replaceAll(', ', '|')})\\b`, 'i');
}

/** Those whom a sentence names, with `other` among them even if they have no page. */
function namedIn(library: Library, sentence: string, other: Entry): Naming[] {
  const start = library.entry(other.id)
    ? -1
    : (splitWords(sentence).find(({ text }) => text === other.name)?.start ?? -1);
  const pageless = start < 0 ? [] : [{ deity: other, start, end: start + other.name.length }];
  return [...namingsIn(library, sentence, other), ...pageless];
}

async function onPageOf(library: Library, entry: Entry, other: Entry): Promise<(SentenceOnBoth & { worth: number })[]> {
  const page = (await library.store.passages(entry.id)).filter(({ section }) => section !== INFOBOX);
  return page.flatMap((passage) =>
    splitSentences(passage.text).flatMap((sentence) => {
      if (sentence.length > LONGEST_SENTENCE || !/[.!?]\W*$/.test(sentence)) return [];
      const namings = namedIn(library, sentence, other);
      const [own, theirs] = [entry, other].map(({ id }) => namings.find(({ deity }) => deity.id === id));
      if (!theirs) return [];
      const named = new Set(namings.map(({ deity }) => deity.id)).size;
      const between = own ? sentence.slice(Math.min(own.end, theirs.end), Math.max(own.start, theirs.start)) : '';
      const opensWithOpposition = own !== undefined && sentence.search(OPPOSING) === 0 && between.includes(',');
      const compares = CONTRASTING.test(sentence) && (own !== undefined || named === 1);
      const isContrast =
        (compares && named <= MOST_NAMED) || (named === 2 && (opensWithOpposition || OPPOSING.test(between)));
      if (!isContrast && (!own || named > MOST_NAMED)) return [];
      const worth = 4 * Number(isContrast) + 2 * Number(compares) + Number(passage.section === '') - named / 4;
      return { entry, passage, sentence, isContrast, worth };
    }),
  );
}
