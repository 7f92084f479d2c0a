import { termsOf } from '../terms/terms.js';
import { pointsBack } from './excerpts.js';
import { isReception, narrativeOf } from './prose-kind.js';
import { isForeignTo, type Query, wantsShortAnswer } from './query.js';
import type { CloseReading, RankedPassage, ReadExcerpt } from './read-closely.js';
import { INFOBOX, type Stretch, textOfStretch } from './read-on.js';
import { stemsOf } from './stems.js';
import type { Support } from './support.js';

/** A few sentences in a row that may tell what was asked. */
export interface Telling extends RankedPassage, Stretch {
  text: string;
  ownStems: Set<string>;
  /** Its sentences that were read by themselves, the best first. */
  excerpts: ReadExcerpt[];
}

/** In characters: three of them fill a phone's screen. A longer sentence is still told whole. */
const LONGEST_TELLING = 400;
const PASSAGES_TOLD_FROM = 10;
/** The scores of a plain answer: from search, the ranking model and the span model. */
export const BEST = { fused: 4, rank: 10, span: 20 };
/** What a sentence that was not worth ranking is taken to score below its passage. */
const UNRANKED_LAG = 6;
const REASON =
  /\b(?:because|(?:for|after) (?:his|her|their|\w+ing)|in order to|so that|to (?:prevent|avoid|punish|avenge))\b/i;
const MEANS = /\b(?:(?:with|by) (?:an?|the|his|her) \p{Ll}|by \w+ing\b|using\b)/u;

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
export function signsOfTelling(telling: Telling, query: Query, support: Support): Record<string, number | boolean> {
  const { passage, entry, text, excerpts, passageScore, ownStems } = telling;
  const [best] = excerpts;
  const isAccount = query.wanted === 'account';
  const news = [...ownStems].filter((stem) => !query.stems.includes(stem));
  return {
    base: 1,
    passageScore: passageScore / BEST.rank,
    sentenceScore: Math.max(passageScore - UNRANKED_LAG, ...excerpts.map(({ score }) => score)) / BEST.rank,
    spanScore: Math.max(0, ...excerpts.map(({ spans }) => spans[0]?.score ?? 0)) / BEST.span,
    searchRank: telling.fused / BEST.fused,
    wordsInTelling: telling.coverageOf(ownStems),
    wordsInPassage: telling.passageCoverage,
    lacksName: lacksName(query, ownStems),
    headingFit: telling.headingFit,
    isOnPageAsked: telling.isOnPageAsked,
    isOpening: passage.section === '',
    isInfobox: passage.section === INFOBOX,
    isReception: isReception(passage.section),
    isOtherCulture: isForeignTo(query, entry),
    startsPassage: telling.from === 0,
    pointsBack: pointsBack(text),
    goesOnAfterBest: !wantsShortAnswer(query) && best !== undefined && best.to < telling.to,
    length: Math.min(1, text.length / LONGEST_TELLING),
    narrative: isAccount ? narrativeOf(text) : 0,
    givesCause: isAccount && (/\bwhy\b/i.test(query.text) ? REASON : MEANS).test(text),
    retold: support.retold(telling),
    pickedElsewhere: support.pickedElsewhere(news, telling),
  };
}

/** What says whether the best telling answers at all. */
export function signsOfTrust(telling: Telling, chance: number, query: Query): Record<string, number | boolean> {
  const { passageScore, excerpts, ownStems, stems, passage } = telling;
  const heading = stemsOf(passage.section);
  const lacking = (held: Set<string>): number =>
    query.stems.filter((stem) => !held.has(stem) && !heading.includes(stem)).length;
  return {
    base: 1,
    chance,
    passageScore: passageScore / BEST.rank,
    sentenceScore: Math.max(passageScore - UNRANKED_LAG, ...excerpts.map(({ score }) => score)) / BEST.rank,
    spanScore: Math.max(0, ...excerpts.map(({ spans }) => spans[0]?.score ?? 0)) / BEST.span,
    wordsInTelling: telling.coverageOf(ownStems),
    holdsEveryWord: lacking(ownStems) === 0,
    wordsLacking: Math.min(4, lacking(stems)) / 2,
    isVerdict: query.wanted === 'verdict',
    isOnTopic: query.isOnTopic,
    namesStranger: termsOf(query.asking, 'stranger').some(({ isInSources }) => !isInSources),
  };
}

export function lacksName({ asking }: Query, held: Set<string>): boolean {
  return asking.some((term) => {
    const names = term.kind === 'name' ? [term.text, ...term.deities.map(({ name }) => name)] : [term.text];
    const isName = term.kind === 'name' || term.kind === 'stranger';
    return isName && !stemsOf(names.join(' ')).some((stem) => held.has(stem));
  });
}
