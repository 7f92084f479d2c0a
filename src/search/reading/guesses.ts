import type { Entry } from '../../lore/entry.js';
import { foldName } from '../../text/names.js';
import { splitSentences } from '../../text/sentences.js';
import { entriesNamedIn, namingsIn } from '../library/entries-named-in.js';
import type { Library } from '../library/library.js';
import type { Query } from './query.js';
import type { ReadExcerpt } from './read-closely.js';
import { stemsOf } from './stems.js';

/** One thing in one excerpt that may be the answer. */
export interface Guess {
  excerpt: ReadExcerpt;
  text: string;
  entry?: Entry;
  /** Equal for guesses that give the same answer. */
  key: string;
  /** Set where the span model picked it. */
  span?: ReadExcerpt['spans'][number];
}

const SPANS_TRIED = 3;
/** Answers of up to this many words are the same if they end alike: "a bow", "her silver bow". */
const SHORT_ANSWER = 3;
/** Of a span longer than this many words, a name in it is only a part. */
const LONGEST_NAMING = 5;
/** A longer span is a piece of the sentence, and no answer to what or where. */
const LONGEST_THING = 9;

export function guessesIn(library: Library, query: Query, excerpt: ReadExcerpt): Guess[] {
  const spotted = excerpt.spans.flatMap((span) => {
    const guess = guessFrom(library, query, excerpt, span.text);
    // Part of a page's title is not in the sentence, and names nobody.
    return guess && (!span.isTitle || guess.entry) ? { ...guess, span } : [];
  });
  const named = [excerpt.entry, ...entriesNamedIn(library, excerpt.sentence, excerpt.entry)]
    .filter((entry) => !query.named.has(entry) && !entry.isOverview)
    .filter((entry) => query.wanted === 'someone' || query.noun !== undefined || entry.type === 'place')
    .map((entry) => ({ excerpt, text: entry.name, entry, key: entry.id }));
  return distinct([...distinct(spotted).slice(0, SPANS_TRIED), ...named]);
}

function distinct(guesses: Guess[]): Guess[] {
  return guesses.filter(({ key }, at) => guesses.findIndex((other) => other.key === key) === at);
}

/** True where the entry's own description uses the noun of "which island". */
export function isOfKindAsked({ summary, type }: Entry, { noun }: Query): boolean {
  if (noun?.kind === 'deity') return type === 'deity';
  const [stem = ''] = stemsOf(noun?.text ?? '');
  return stemsOf(splitSentences(summary)[0] ?? '').includes(stem);
}

/** Undefined for a span that only repeats the question, or is no name where one is wanted. */
function guessFrom(library: Library, query: Query, excerpt: ReadExcerpt, span: string): Guess | undefined {
  const text = balanced(span.replace(/^[\s,:;"“]+|[\s,:;."”]+$/g, ''));
  const asked = stemsOf(`${query.text} ${query.keywords}`);
  const news = stemsOf(text).filter((stem) => !asked.includes(stem));
  if (news.length === 0 || !/[\p{L}\p{N}]/u.test(text)) return undefined;

  const key = news.length <= SHORT_ANSWER ? (news.at(-1) ?? '') : news.join(' ');

  const words = text.split(' ');
  const [naming, ...others] = namingsIn(library, text, excerpt.entry);
  if (query.wantsPlace && naming && naming.deity.type !== 'place' && naming.start === 0) return undefined;
  const isName = naming && others.length === 0 && naming.end === text.length && words.length <= LONGEST_NAMING;
  if (isName && query.named.has(naming.deity) && foldName(text) === foldName(naming.deity.name)) return undefined;
  if (isName && !query.named.has(naming.deity))
    return { excerpt, text: text.slice(naming.start), entry: naming.deity, key: naming.deity.id };
  if (query.wanted === 'someone' && (!/\p{Lu}/u.test(text) || words.length > LONGEST_NAMING)) return undefined;
  if (query.wanted === 'something' && words.length > LONGEST_THING) return undefined;
  return { excerpt, text, key };
}

/** Cuts a span before a bracket or a quotation that it does not close. */
function balanced(text: string): string {
  const cut = text.replace(/\s*\([^)]*$/, '').replace(/^[^(]*\)[\s,]*/, '');
  return cut.split('"').length % 2 === 0 ? cut.replaceAll('"', '') : cut;
}
