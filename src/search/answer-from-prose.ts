import type { EntryFilter } from '../lore/entry.js';
import { BEINGS } from '../lore/relation-kinds.js';
import type { Library } from './library/library.js';
import { namesHiddenTie } from './reading/corrected.js';
import type { Guess } from './reading/guesses.js';
import { isForeignTo, type Query, queryOf } from './reading/query.js';
import type { RankedPassage } from './reading/read-closely.js';
import { type Reading, readProse } from './reading/read-prose.js';
import { isTheVictim } from './reading/sides.js';
import { signsOfTrust, type Telling } from './reading/tellings.js';
import { pooled, type Weighed, weigh } from './reading/weigh.js';
import { WEIGHTS } from './reading/weights.js';
import { readTerms } from './terms/read-terms.js';
import { termsOf } from './terms/terms.js';

export interface PassageSearch {
  text: string;
  filter?: EntryFilter;
  signal?: AbortSignal;
  /** By search and word overlap alone, for what must not wait for the reader. */
  isSkimmed?: boolean;
}

/** What the pages say to a question. Each list has the likeliest first. */
export interface ProseAnswer {
  query: Query;
  confidence: 'sure' | 'unsure' | 'none';
  /** Worth showing, but more likely wrong than right by far. */
  isLongShot?: boolean;
  /** Only where it is sure. */
  shortAnswer?: Guess;
  guesses: Weighed<Guess>[];
  /** One from each passage. */
  tellings: Weighed<Telling>[];
  /** In the order that the ranking model alone would choose. */
  byRanker: Telling[];
  ranked: RankedPassage[];
}

/** The least chance at which an answer is sure. That of a being runs too high, as nearly every sentence names one. */
const SURE_CHANCE = { thing: 0.65, being: 0.8, telling: 0.92 };
/** The least chance at which passages are worth showing. A question that says nothing of myth needs more. */
const LEAST_CHANCE = { onTopic: 0.05, ofCulture: 0.15, unmarked: 0.3 };

/** A passage that the ranking model scores this high bears on the question, whatever that says of myth. */
const LEAST_SCORE = 1;
const LONG_SHOT = 0.2;

export async function answerFromProse(library: Library, { text, ...options }: PassageSearch): Promise<ProseAnswer> {
  const query = queryOf(await readTerms(library, text));
  const reading = await readProse(library, query, options);
  const weights = WEIGHTS[reading.isRead ? 'read' : 'skimmed'];
  const guesses = pooled(weigh(reading.guesses, weights.guess), ({ key }) => key);
  const tellings = pooled(weigh(reading.tellings, weights.telling), ({ passage }) => passage.id);
  const [[guess], [telling]] = [guesses, tellings];
  const ranks = weigh(reading.isRead ? reading.tellings : [], { passageScore: 1, sentenceScore: 1 });
  const byRanker = ranks.filter((each, at) => ranks.findIndex(({ passage }) => passage === each.passage) === at);
  const found = { query, guesses, tellings, byRanker, ranked: reading.passages };
  if (!telling || telling.passageCoverage === 0) return { ...found, confidence: 'none' };

  const [{ chance: trust } = { chance: 0 }] = weigh([{ signs: signsOfTrust(telling, telling.chance) }], weights.trust);
  const mayBeSure = reading.isRead && !namesStranger(query);
  const isHidden = ({ text }: Guess): boolean => [...query.named].some((entry) => namesHiddenTie(library, entry, text));
  if (mayBeSure && guess && isSure(guess, reading) && !isHidden(guess))
    return { ...found, confidence: 'sure', shortAnswer: guess };
  if (mayBeSure && query.wanted === 'account' && trust >= SURE_CHANCE.telling) return { ...found, confidence: 'sure' };
  const chance = Math.max(trust, guess?.chance ?? 0);
  // With only the names to go by, any passage of their pages would do.
  const holdsOnlyNames = !reading.isRead && !tellings.some((each) => holdsMoreThanNames(each, query));
  const least = LEAST_CHANCE[query.isOnTopic ? 'onTopic' : query.cultures.length > 0 ? 'ofCulture' : 'unmarked'];
  const isWorthShowing =
    (reading.isRead || query.isOnTopic ? chance : (guess?.chance ?? 0)) >= least ||
    (reading.passages[0]?.passageScore ?? 0) >= LEAST_SCORE;
  return {
    ...found,
    confidence: isWorthShowing && !holdsOnlyNames ? 'unsure' : 'none',
    isLongShot: chance < LONG_SHOT,
  };
}

function holdsMoreThanNames({ stems: held }: Telling, { stems, named, nameStems: names }: Query): boolean {
  const others = stems.filter((stem) => !names.includes(stem));
  return (
    others.length === 0 ||
    (others.some((stem) => held.has(stem)) && names.every((stem) => named.size > 2 || held.has(stem)))
  );
}

/** The models find an answer in any text, even to a question about someone of whom the sources have never heard. */
function namesStranger({ asking }: Query): boolean {
  return termsOf(asking, 'stranger').some(({ isInSources, isProper }) => isProper && !isInSources);
}

function isSure(
  { chance, entry, excerpt, text, isAgainstGraph }: Weighed<Reading['guesses'][number]>,
  { query }: Reading,
): boolean {
  const isBeing = query.wanted === 'someone' || (entry !== undefined && BEINGS.includes(entry.type));
  // Counterparts share their pages' words, so the models take the one for the other.
  if (isBeing && entry && isForeignTo(query, entry)) return false;
  // They also take any wife in a sentence for the wife asked for, and the slain for the slayer.
  if (isAgainstGraph || isTheVictim(query, excerpt, text)) return false;
  return chance >= SURE_CHANCE[isBeing ? 'being' : 'thing'];
}
