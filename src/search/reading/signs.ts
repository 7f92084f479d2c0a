import { BEINGS } from '../../lore/relation-kinds.js';
import { foldName } from '../../text/names.js';
import { genderOf } from '../terms/terms.js';
import { type Guess, isOfKindAsked } from './guesses.js';
import type { KindCheck } from './kinds.js';
import { isReception } from './prose-kind.js';
import { isForeignTo, type Query } from './query.js';
import { stemsOf } from './stems.js';
import type { Support } from './support.js';
import { BEST, lacksName } from './tellings.js';
import type { Ties } from './ties.js';
import type { Signs } from './weigh.js';

/** All that is known of one question, apart from the guess. */
export interface Findings {
  query: Query;
  support: Support;
  ties: Ties;
  namesKind: KindCheck;
}

/** Above this, a span's score says more than it does below. */
const CLEAR_SPAN = 12;
/** In words, less the commonest. */
const NEARBY = 5;
const ONE_VERSION = /\b(?:versions?|variants?|accounts?|according to|also|sometimes|some|other|another)\b/i;
const ASKS_FOR_NAME = /\b(?:name|named|called|where|city|island|country)\b/i;

/** What speaks for or against a guess. Each is about 1 at its strongest, so that the weights can be compared. */
export function signsOfGuess(guess: Guess, { query, support, ties, namesKind }: Findings): Signs {
  const { excerpt, text, entry, span } = guess;
  const { passage, sentence, entry: page } = excerpt;
  const isSomeone = query.wanted === 'someone';
  const spanScore = span ? Math.max(0, span.score) : 0;
  const bestSpan = excerpt.spans[0]?.score ?? 0;
  const answerStems = stemsOf(text);
  const isAsked = (stem: string): boolean => query.stems.includes(stem);
  const news = answerStems.filter((stem) => !isAsked(stem));
  const isOfKind = entry !== undefined && isOfKindAsked(entry, query);
  const isKind = namesKind(text);
  const name = foldName(entry?.name ?? text);
  return {
    // Against the chance that nothing found is right.
    base: 1,

    // Is the quote about what was asked?
    passageScore: excerpt.passageScore / BEST.rank,
    sentenceScore: excerpt.score / BEST.rank,
    searchRank: excerpt.fused / BEST.fused,
    wordsInPassage: excerpt.passageCoverage,
    wordsInSentence: excerpt.coverage,
    lacksName: lacksName(query, excerpt.ownStems),
    isInSectionAsked: excerpt.headingFit,

    // Is it the usual account, which a page gives first and other pages repeat?
    isOpening: passage.section === '' || passage.section === 'Infobox',
    isModern: isReception(passage.section),
    isOneVersion: ONE_VERSION.test(sentence),
    retold: support.retold(excerpt),

    // The span model finds somebody in any sentence, so for "who" the question's words count for more and it for less.
    someoneWords: isSomeone ? excerpt.coverage : 0,
    someoneSpan: isSomeone ? spanScore / BEST.span : 0,

    // What did the span model make of these words?
    spanScore: spanScore / BEST.span,
    isClearSpan: Math.max(0, spanScore - CLEAR_SPAN) / (BEST.span - CLEAR_SPAN),
    spanLag: span ? Math.min(1, (bestSpan - span.score) / BEST.rank) : 0,
    isPassedOver: !span && excerpt.spans.length > 0,
    wordsNearby: wordsNearby(sentence, news, query),
    isTitle: span?.isTitle ?? false,
    repeatsQuestion: span !== undefined && answerStems.some(isAsked),

    // Is it the kind of thing asked for?
    isOfKind,
    namesKind: isKind === true,
    namesOtherKind: isKind === false && !isOfKind,
    isNoName: news.length > 0 && ASKS_FOR_NAME.test(query.text) && !/\p{Lu}/u.test(text),
    isNoDeity: query.noun?.kind === 'deity' && entry?.type !== 'deity',
    isNoBeing: isSomeone && entry !== undefined && !BEINGS.includes(entry.type),
    isNoThing:
      query.wanted === 'something' &&
      (entry?.type === 'deity' || entry?.type === 'figure' || entry?.type === 'group') &&
      !isOfKind,
    isOtherCulture: isForeignTo(query, entry ?? page),
    isOtherGender: query.noun?.kind === 'deity' && genderOf([query.noun]) === 'female' && entry?.gender === 'male',

    // Does anything else bear it out? The famous are named everywhere, which `prominence` corrects for.
    inLeadingPassages: support.inLeadingPassages(news),
    inBestSentences: support.inBestSentences(news),
    ownPageRank: entry ? support.ownPageRank(entry) / BEST.fused : 0,
    thingPageRank: entry && !isSomeone ? support.ownPageRank(entry) / BEST.fused : 0,
    isOwnPage: entry === page,
    prominence: entry?.prominence ?? 0,
    owns: isSomeone ? support.owns(entry?.name ?? text) : 0,
    hasAttribute: entry?.attributes.some(({ value }) => stemsOf(value).some(isAsked)) ?? false,
    isTied: ties.tied.has(name),
    isRelative: ties.relatives.has(name),
  };
}

function wordsNearby(sentence: string, [answer = '']: string[], { stems }: Query): number {
  const words = stemsOf(sentence);
  const at = words.indexOf(answer);
  const around = at < 0 ? [] : words.slice(Math.max(0, at - NEARBY), at + NEARBY + 1);
  return around.filter((word) => stems.includes(word)).length / (stems.length || 1);
}
