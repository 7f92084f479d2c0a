import { BEINGS } from '../../lore/relation-kinds.js';
import { foldName } from '../../text/names.js';
import { genderOf } from '../terms/terms.js';
import { FIRST_LINES, type Guess, isOfKindAsked } from './guesses.js';
import type { KindCheck } from './kinds.js';
import { isForeignTo, type Query } from './query.js';
import { stemsOf } from './stems.js';
import type { Support } from './support.js';
import type { Ties } from './ties.js';
import type { WEIGHTS } from './weights.js';

/** What speaks for or against a guess. Each is about 1 at its strongest, so that the weights can be compared. */
export type Signs = Record<keyof typeof WEIGHTS.fact, number | boolean>;

/** All that is known of one question, apart from the guess. */
export interface Findings {
  query: Query;
  support: Support;
  ties: Ties;
  namesKind: KindCheck;
}

/** The scores of a plain answer: from search, the ranking model and the span model. */
const BEST = { fused: 4, rank: 10, span: 20 };
/** Above this, a span's score says more than it does below. */
const CLEAR_SPAN = 12;
/** In words, less the commonest. */
const NEARBY = 5;
const MODERN_SECTION = /popular culture|modern|media|fiction|games|film|literature|music|\bart/i;
const ONE_VERSION = /\b(?:versions?|variants?|accounts?|according to|also|sometimes|some|other|another)\b/i;
const PAST_PERFECT = /\bhad (?:\w+ly )?(\w+)/g;
/** "Is depicted as": how a page comments on a myth, where it tells one in the past tense. */
const PASSIVE_PRESENT = /^[^.]*\b(?:is|are|has been|have been) (?:\w+ly |often |also )?\w+ed (?:as|with|in|by)\b/;
const ASKS_FOR_NAME = /\b(?:name|named|called|where|city|island|country)\b/i;

export function signsOf(guess: Guess, { query, support, ties, namesKind }: Findings): Signs {
  const { excerpt, text, entry, span } = guess;
  const { passage, sentence, entry: page } = excerpt;
  const isAccount = query.wanted === 'account';
  const isSomeone = query.wanted === 'someone';
  const spanScore = span && !isAccount ? Math.max(0, span.score) : 0;
  const bestSpan = excerpt.spans[0]?.score ?? 0;
  const answerStems = isAccount ? [] : stemsOf(text);
  const isAsked = (stem: string): boolean => query.stems.includes(stem);
  const news = answerStems.filter((stem) => !isAsked(stem));
  const opening = isAccount ? stemsOf(sentence.slice(0, FIRST_LINES)).filter((stem) => !isAsked(stem)) : [];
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
    isInSectionAsked: stemsOf(passage.section.replace(page.name, '')).some(isAsked),

    // Is it the usual account, which a page gives first and other pages repeat?
    isOpening: passage.section === '' || passage.section === 'Infobox',
    isModern: MODERN_SECTION.test(passage.section),
    isOneVersion: ONE_VERSION.test(sentence),
    retold: support.retold(excerpt),

    // Does it tell how or why? Holding the question's words is then no merit: it may only repeat them.
    isAccount,
    accountScore: isAccount ? Math.max(0, bestSpan) / BEST.span : 0,
    accountWords: isAccount ? excerpt.coverage : 0,
    givesCause: excerpt.givesCause,
    pickedElsewhere: support.pickedElsewhere(opening, excerpt),
    accountOwnPage: isAccount && query.named.has(page),
    isCommentary: isAccount && PASSIVE_PRESENT.test(sentence),
    looksBack: isAccount && [...sentence.matchAll(PAST_PERFECT)].some(([, verb = '']) => stemsOf(verb).some(isAsked)),

    // The span model finds somebody in any sentence, so for "who" the question's words count for more and it for less.
    someoneWords: isSomeone ? excerpt.coverage : 0,
    someoneSpan: isSomeone ? spanScore / BEST.span : 0,

    // What did the span model make of these words?
    isWhole: text === '' && !isAccount,
    spanScore: spanScore / BEST.span,
    isClearSpan: Math.max(0, spanScore - CLEAR_SPAN) / (BEST.span - CLEAR_SPAN),
    spanLag: span && !isAccount ? Math.min(1, (bestSpan - span.score) / BEST.rank) : 0,
    isPassedOver: !span && !isAccount && excerpt.spans.length > 0,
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

function lacksName({ asking }: Query, held: Set<string>): boolean {
  return asking.some((term) => {
    const names = term.kind === 'name' ? [term.text, ...term.deities.map(({ name }) => name)] : [term.text];
    const isName = term.kind === 'name' || term.kind === 'stranger';
    return isName && !stemsOf(names.join(' ')).some((stem) => held.has(stem));
  });
}
