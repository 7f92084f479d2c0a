import { stemmer } from 'stemmer';
import type { Entry, EntryFilter } from '../lore/entry.js';
import { KIN_WORDS } from '../lore/kinship.js';
import { splitSentences } from '../text/sentences.js';
import { splitWords, type Word } from '../text/words.js';
import type { FoundPassage } from './find-passages.js';
import { entriesNamedIn, namingsIn } from './library/entries-named-in.js';
import type { Library } from './library/library.js';

const PASSAGES_READ = 200;
const REACH = 6;
const SHORTEST_LIST = 3;
const MEMBERSHIP = /^(?:is|was|one of|member|affiliation|youngest of|eldest of|leader of)\b/;
const OTHER_TIE = /^(?:by|to|with|against|from|and|who|which|that|pre|non)$/;
const OPENS_LIST = /^(?: gods| deities)?(?:[:(—]| ?\(| (?:are|were|namely|including)\b)[^.;\p{Lu}]{0,24}$/u;
const CONTINUES_LIST = /^(?:[,;]| and| or| \([^()]*\)| \p{Lu}\p{L}+)* $/u;

/** For a kind of deity that is no tag, such as a dynasty or a band: who is said to be one, and where. */
export async function membersOf(
  library: Library,
  kind: string,
  filter: EntryFilter,
): Promise<Map<Entry, FoundPassage>> {
  const stem = stemmer(kind);
  const members = new Map<Entry, FoundPassage>();
  for (const { passage } of await library.store.search({ by: { keywords: kind }, filter, limit: PASSAGES_READ })) {
    const owner = library.entry(passage.entryId);
    const isOpening = passage.position <= 1 || passage.section === 'Infobox';
    for (const sentence of splitSentences(passage.text)) {
      const words = splitWords(sentence);
      const at = words.findIndex(({ folded }) => stemmer(folded.replace(/(?<=\w{4})ess(?:es)?$/, '')) === stem);
      const word = words[at];
      if (!word || !owner) continue;
      const match = { passage, sentence, coverage: 1, closeness: 1, similarity: undefined, score: 1 };
      const before = words.slice(Math.max(0, at - REACH), at);
      const definesOwner = passage.position === 0 && passage.text.startsWith(sentence);
      const lead = definesOwner ? '' : sentence.slice(before[0]?.start, word.start);
      const [subject = owner] = entriesNamedIn(library, lead, owner);
      if (isOpening && statesMembership(before)) members.set(subject, match);
      if (OTHER_TIE.test(before.at(-1)?.folded ?? '')) continue;
      for (const deity of namedAfter(library, sentence.slice(word.end), word, owner)) {
        if (!members.has(deity)) members.set(deity, match);
      }
    }
  }
  return members;
}

/** True of "was one of the twelve X" and "is an X", not of "was a daughter of the X". */
function statesMembership(before: Word[]): boolean {
  const words = before.map(({ folded }) => folded);
  const verb = words.findLastIndex((_, at) => MEMBERSHIP.test(words.slice(at).join(' ')));
  return verb >= 0 && !words.slice(verb).some((word) => KIN_WORDS.has(word) || OTHER_TIE.test(word));
}

/** The names in "the X Name" and in "the Xs: A, B and C". */
function namedAfter(library: Library, rest: string, kind: Word, owner: Entry): Entry[] {
  const namings = namingsIn(library, rest, owner);
  const [first] = namings;
  if (!first) return [];
  if (rest.slice(0, first.start) === ' ' && kind.isProper) return [first.deity];
  if (!OPENS_LIST.test(rest.slice(0, first.start))) return [];
  const gap = namings.findIndex(
    ({ start }, at) => at > 0 && !CONTINUES_LIST.test(rest.slice(namings[at - 1]?.end, start)),
  );
  const listed = gap < 0 ? namings : namings.slice(0, gap);
  return listed.length >= SHORTEST_LIST ? listed.map(({ deity }) => deity) : [];
}
