import { stemmer } from 'stemmer';
import type { DeityFilter } from '../../lore/deity.js';
import { splitSentences } from '../../lore/sentences.js';
import { KIN_WORDS } from '../language/kinship.js';
import { splitWords } from '../language/words.js';
import type { Library } from '../library/library.js';
import type { FoundPassage } from './find-passages.js';

const PASSAGES_READ = 200;
const REACH = 6;
const MEMBERSHIP = new Set(['is', 'was', 'one', 'member', 'affiliation']);
const OTHER_TIE = /^(?:by|to|with|against|from|and|who|which|that)$/;

/** For a kind of deity that is no tag, such as a dynasty or a band: the passages whose page says that it is one. */
export async function membersOf(library: Library, kind: string, filter: DeityFilter): Promise<FoundPassage[]> {
  const stem = stemmer(kind);
  const hits = await library.store.search({ by: { keywords: kind }, filter, limit: PASSAGES_READ });
  return hits.flatMap(({ passage }) => {
    if (passage.position > 1 && passage.section !== 'Infobox') return [];
    const sentence = splitSentences(passage.text).find((text) => statesMembership(text, stem));
    return sentence ? { passage, sentence, coverage: 1, similarity: undefined, score: 1 } : [];
  });
}

/** True of "was one of the twelve X" and "is an X", not of "was a daughter of the X". */
function statesMembership(sentence: string, stem: string): boolean {
  const words = splitWords(sentence).map(({ folded }) => folded);
  return words.some((word, at) => {
    if (stemmer(word) !== stem) return false;
    const before = words.slice(Math.max(0, at - REACH), at);
    const verb = before.findLastIndex((other) => MEMBERSHIP.has(other));
    return verb >= 0 && !before.slice(verb).some((other) => KIN_WORDS.has(other) || OTHER_TIE.test(other));
  });
}
