import { BEINGS } from '../../lore/relation-kinds.js';
import { foldName } from '../../text/names.js';
import { type Guess, isOfKindAsked } from './guesses.js';
import type { KindCheck } from './kinds.js';
import { isForeignTo, type Query } from './query.js';
import { INFOBOX } from './read-on.js';
import { stemsOf } from './stems.js';
import type { Support } from './support.js';
import { BEST } from './tellings.js';
import type { Ties } from './ties.js';
import type { Signs } from './weigh.js';

/** All that is known of one question, apart from the guess. */
export interface Background {
  query: Query;
  support: Support;
  ties: Ties;
  namesKind: KindCheck;
}

const ASKS_FOR_NAME = /\b(?:name|named|called|where|city|island|country)\b/i;

/** What speaks for or against a guess. Each is about 1 at its strongest, so that the weights can be compared. */
export function signsOfGuess(
  { excerpt, text, entry, span }: Guess,
  { query, support, ties, namesKind }: Background,
): Signs {
  const { passage, entry: page } = excerpt;
  const isSomeone = query.wanted === 'someone';
  const spanScore = Math.max(0, span?.score ?? 0) / BEST.span;
  const answerStems = stemsOf(text);
  const news = answerStems.filter((stem) => !query.stems.includes(stem));
  return {
    // Against the chance that nothing found is right.
    base: 1,

    // Is the quote about what was asked? Without the reader, only search can tell.
    passageScore: excerpt.passageScore / BEST.rank,
    searchRank: excerpt.fused / BEST.fused,

    // Is it the usual account, which a page gives first and other pages repeat?
    isOpening: passage.section === '' || passage.section === INFOBOX,
    retold: support.retold(excerpt),

    // The span model finds somebody in any sentence, so for "who" the question's words count for more and it for less.
    spanScore,
    someoneSpan: isSomeone ? spanScore : 0,
    someoneWords: isSomeone ? excerpt.coverage : 0,
    repeatsQuestion: span !== undefined && news.length < answerStems.length,

    // Is it the kind of thing asked for?
    namesKind: namesKind(text) === true,
    isNoName: news.length > 0 && ASKS_FOR_NAME.test(query.text) && !/\p{Lu}/u.test(text),
    isNoDeity: query.noun?.kind === 'deity' && entry?.type !== 'deity',
    isNoBeing: isSomeone && entry !== undefined && !BEINGS.includes(entry.type),
    isNoThing:
      !isSomeone &&
      entry !== undefined &&
      ['deity', 'figure', 'group'].includes(entry.type) &&
      !isOfKindAsked(entry, query),
    isOtherCulture: isForeignTo(query, entry ?? page),

    // Does anything else bear it out?
    inBestSentences: support.inBestSentences(news),
    ownPageRank: entry ? support.ownPageRank(entry) / BEST.fused : 0,
    owns: isSomeone ? support.owns(entry?.name ?? text) : 0,
    isTied: ties.tied.has(foldName(entry?.name ?? text)),
  };
}
