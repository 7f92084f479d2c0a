import { narrativeOf } from './prose-kind.js';
import { isForeignTo, type Query } from './query.js';
import type { CloseReading, RankedPassage, ReadExcerpt } from './read-closely.js';
import { type Stretch, textOfStretch } from './read-on.js';
import { stemsOf } from './stems.js';
import type { Support } from './support.js';
import type { Signs } from './weigh.js';

/** A few sentences in a row that may tell what was asked. */
export interface Telling extends RankedPassage, Stretch {
  text: string;
  ownStems: Set<string>;
  /** Its sentences that were read by themselves, the best first. */
  excerpts: ReadExcerpt[];
}

/** In characters: three of them fill a phone's screen. A longer sentence is still told whole. */
const LONGEST_TELLING = 320;
const PASSAGES_TOLD_FROM = 10;
/** The scores of a plain answer: from search, the ranking model and the span model. */
export const BEST = { fused: 4, rank: 10, span: 20 };
/** What a sentence that was not worth ranking is taken to score below its passage. */
const UNRANKED_LAG = 6;

/** From each sentence of the best passages, as far as fits. */
export function tellingsIn({ passages, excerpts }: CloseReading): Telling[] {
  return passages.slice(0, PASSAGES_TOLD_FROM).flatMap((ranked) => {
    const { passage, sentences } = ranked;
    const ends = sentences.map(({ start }, from) =>
      Math.max(from + 1, sentences.findLastIndex(({ end }) => end - start <= LONGEST_TELLING) + 1),
    );
    return ends.flatMap((to, from) => {
      // One that ends where the one before it does says nothing more.
      if (to === ends[from - 1]) return [];
      return {
        ...ranked,
        from,
        to,
        text: textOfStretch({ passage, from, to }),
        ownStems: new Set(sentences.slice(from, to).flatMap(({ stems }) => [...stems])),
        excerpts: excerpts.filter((each) => each.passage === passage && each.to > from && each.to <= to),
      };
    });
  });
}

/** What speaks for or against a telling. Each is about 1 at its strongest, so that the weights can be compared. */
export function signsOfTelling(telling: Telling, query: Query, support: Support): Signs {
  const { entry, text, excerpts, ownStems } = telling;
  const news = [...ownStems].filter((stem) => !query.stems.includes(stem));
  return {
    ...scoresOf(telling),
    isUnread: excerpts.length === 0,
    searchRank: telling.fused / BEST.fused,
    lacksName: lacksName(query, ownStems),
    isOnPageAsked: telling.isOnPageAsked,
    isOtherCulture: isForeignTo(query, entry),
    length: Math.min(1, text.length / LONGEST_TELLING),
    narrative: query.wanted === 'account' ? narrativeOf(text) : 0,
    retold: support.retold(telling),
    pickedElsewhere: support.pickedElsewhere(news, telling),
  };
}

/** What says whether the likeliest telling answers at all. */
export function signsOfTrust(telling: Telling, chance: number): Signs {
  return { ...scoresOf(telling), chance };
}

function scoresOf({ passageScore, excerpts, ownStems, coverageOf }: Telling): Signs {
  return {
    base: 1,
    passageScore: passageScore / BEST.rank,
    sentenceScore: Math.max(passageScore - UNRANKED_LAG, ...excerpts.map(({ score }) => score)) / BEST.rank,
    spanScore: Math.max(0, ...excerpts.map(({ spans }) => spans[0]?.score ?? 0)) / BEST.span,
    // Without the reader, this stands in for all three.
    wordsInTelling: coverageOf(ownStems),
  };
}

function lacksName({ asking }: Query, held: Set<string>): boolean {
  return asking.some((term) => {
    const names = term.kind === 'name' ? [term.text, ...term.deities.map(({ name }) => name)] : [term.text];
    const isName = term.kind === 'name' || term.kind === 'stranger';
    return isName && !stemsOf(names.join(' ')).some((stem) => held.has(stem));
  });
}
