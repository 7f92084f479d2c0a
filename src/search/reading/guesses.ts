import type { Entry } from '../../lore/entry.js';
import { foldName } from '../../text/names.js';
import { entriesNamedIn, namingsIn } from '../library/entries-named-in.js';
import type { Library } from '../library/library.js';
import type { Query } from './query.js';
import type { ReadExcerpt } from './read-closely.js';
import { stemsOf } from './stems.js';

/** One thing in one excerpt that may be the answer. */
export interface Guess {
  excerpt: ReadExcerpt;
  /** Empty where the excerpt as a whole is the answer. */
  text: string;
  entry?: Entry;
  /** Equal for guesses that give the same answer. */
  key: string;
  /** Set where the span model picked it. */
  spanScore?: number;
}

const SPANS_TRIED = 3;
/** Of a span longer than this many words, a name in it is only a part. */
const LONGEST_NAMING = 5;

export function guessesIn(library: Library, query: Query, excerpt: ReadExcerpt): Guess[] {
  if (query.wanted === 'verdict') return [{ excerpt, text: '', key: excerpt.sentence }];
  const spotted = excerpt.spans.flatMap(({ text, score }) => {
    const guess = guessFrom(library, query, excerpt, text);
    return guess ? { ...guess, spanScore: score } : [];
  });
  const named = [excerpt.entry, ...entriesNamedIn(library, excerpt.sentence, excerpt.entry)]
    .filter((entry) => !query.named.has(entry) && (query.wanted === 'someone' || isOfKindAsked(entry, query)))
    .map((entry) => ({ excerpt, text: entry.name, entry, key: entry.id }));
  const whole =
    query.wanted === 'account' || excerpt.spans.length === 0 ? [{ excerpt, text: '', key: excerpt.sentence }] : [];
  const distinct = (guesses: Guess[]): Guess[] =>
    guesses.filter(({ key }, at) => guesses.findIndex((other) => other.key === key) === at);
  const best = distinct(spotted).slice(0, query.wanted === 'account' ? 1 : SPANS_TRIED);
  if (query.wanted === 'account') return best.length > 0 ? best : whole;
  return distinct([...best, ...named, ...(query.wanted === 'someone' ? [] : whole)]);
}

/** True where the entry's own description uses the noun of "which island". */
export function isOfKindAsked({ summary, type }: Entry, { noun }: Query): boolean {
  if (noun?.kind === 'deity') return type === 'deity';
  const [stem = ''] = stemsOf(noun?.text ?? '');
  return stemsOf(summary).includes(stem);
}

/** Undefined for a span that only repeats the question, or is no name where one is wanted. */
function guessFrom(library: Library, query: Query, excerpt: ReadExcerpt, span: string): Guess | undefined {
  const text = balanced(span.replace(`${excerpt.entry.name}: `, '').replace(/^[\s,:;"“]+|[\s,:;."”]+$/g, ''));
  const asked = stemsOf(`${query.text} ${query.keywords}`);
  const news = stemsOf(text).filter((stem) => !asked.includes(stem));
  if (news.length === 0 || !/[\p{L}\p{N}]/u.test(text)) return undefined;
  if (query.wanted === 'account') return { excerpt, text, key: excerpt.passage.id };

  const words = text.split(' ');
  const [naming, ...others] = namingsIn(library, text, excerpt.entry);
  const isName = naming && others.length === 0 && naming.end === text.length && words.length <= LONGEST_NAMING;
  if (isName && query.named.has(naming.deity) && foldName(text) === foldName(naming.deity.name)) return undefined;
  if (isName && !query.named.has(naming.deity))
    return { excerpt, text: text.slice(naming.start), entry: naming.deity, key: naming.deity.id };
  if (query.wanted === 'someone' && !/\p{Lu}/u.test(text)) return undefined;
  return { excerpt, text, key: news.join(' ') };
}

/** Cuts a span before a bracket or a quotation that it does not close. */
function balanced(text: string): string {
  const cut = text.replace(/\s*\([^)]*$/, '').replace(/^[^(]*\)[\s,]*/, '');
  return cut.split('"').length % 2 === 0 ? cut.replaceAll('"', '') : cut;
}
