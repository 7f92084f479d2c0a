import { foldName } from '../../text/names.js';
import { roleFit } from '../list-deities.js';
import { genderOf, tagsOf } from '../terms/terms.js';
import { coverageOf } from './excerpts.js';
import { type Guess, isOfKindAsked } from './guesses.js';
import type { Query } from './query.js';
import { stemsOf } from './stems.js';
import type { Ties } from './ties.js';
import { WEIGHTS } from './weights.js';

export interface WeighedGuess extends Guess {
  /** How likely its answer is to be right, over all the guesses that give it. */
  chance: number;
}

const MODERN_SECTION = /popular culture|modern|media|fiction|games|film|literature|music|\bart/i;
const ONE_VERSION =
  /\b(?:some|other|another|later|one) (?:\w+ )?(?:versions?|accounts?|sources|traditions?|authors|writers)\b|according to/i;

/** What speaks for or against a guess. Each sign is about 1 at its strongest. */
export function signsOf(
  { excerpt, text, entry, spanScore }: Guess,
  query: Query,
  ties: Ties,
): Record<keyof typeof WEIGHTS, number> {
  const { passage, sentence, entry: page } = excerpt;
  const cultures = tagsOf(query.terms, 'culture');
  const gender = query.noun?.kind === 'deity' ? genderOf([query.noun]) : undefined;
  const held = new Set(stemsOf(`${page.name} ${passage.text}`));
  const lacks = (names: string[]): boolean => !names.some((name) => stemsOf(name).some((stem) => held.has(stem)));
  const isSpotted = spanScore !== undefined;
  const isWhole = text === '' || query.wanted === 'account';
  const signs = {
    base: 1,
    passageScore: excerpt.passageScore / 10,
    sentenceScore: excerpt.score / 10,
    searchRank: excerpt.fused / 3,
    wordsInSentence: excerpt.coverage,
    wordsInPassage: coverageOf(`${page.name} ${passage.text}`, query),
    lacksName: query.asking.some((term) =>
      term.kind === 'name'
        ? lacks([term.text, ...term.deities.map(({ name }) => name)])
        : term.kind === 'stranger' && lacks([term.text]),
    ),
    isOpening: passage.section === '' || passage.section === 'Infobox',
    isModern: MODERN_SECTION.test(passage.section),
    isOneVersion: ONE_VERSION.test(sentence),
    isOnPageAsked: query.named.has(page),
    isOtherCulture: cultures.length > 0 && !(entry ?? page).cultures.some((tag) => cultures.includes(tag)),
    isWhole,
    isSpotted: isSpotted && !isWhole,
    spanScore: Math.max(0, spanScore ?? 0) / 20,
    spanLag: isSpotted ? Math.min(10, (excerpt.spans[0]?.score ?? 0) - spanScore) / 10 : 0,
    isPassedOver: !isSpotted && excerpt.spans.length > 0,
    isEntry: entry !== undefined,
    isOwnPage: entry === page,
    isOfKind: entry !== undefined && isOfKindAsked(entry, query),
    isNoBeing: query.wanted === 'someone' && !['deity', 'figure', 'creature', undefined].includes(entry?.type),
    isOtherGender: gender !== undefined && entry?.gender === 'male',
    role: entry ? roleFit(entry, tagsOf(query.terms, 'role')) : 0,
    isTied: ties.tied.has(foldName(entry?.name ?? text)),
    isRelative: ties.relatives.has(foldName(entry?.name ?? text)),
    prominence: entry?.prominence ?? 0,
  };
  return Object.fromEntries(Object.entries(signs).map(([name, sign]) => [name, Number(sign)])) as Record<
    keyof typeof signs,
    number
  >;
}

/** The likeliest answer first, each once, by its best guess. The chances leave room for no answer being right. */
export function weighGuesses(guesses: Guess[], query: Query, ties: Ties): WeighedGuess[] {
  const odds = guesses
    .map((guess) => {
      const signs = Object.entries(signsOf(guess, query, ties)) as [keyof typeof WEIGHTS, number][];
      return { guess, odds: Math.exp(signs.reduce((sum, [name, sign]) => sum + WEIGHTS[name] * sign, 0)) };
    })
    .sort((a, b) => b.odds - a.odds);
  const total = odds.reduce((sum, each) => sum + each.odds, 1);
  const answers = new Map<string, WeighedGuess>();
  for (const { guess, odds: each } of odds) {
    const answer = answers.get(guess.key) ?? { ...guess, chance: 0 };
    answers.set(guess.key, { ...answer, chance: answer.chance + each / total });
  }
  return [...answers.values()].sort((a, b) => b.chance - a.chance);
}
