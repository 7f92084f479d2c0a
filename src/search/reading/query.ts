import type { Entry } from '../../lore/entry.js';
import { foldedWords } from '../../text/tokens.js';
import { keywordsOf } from '../keywords-of.js';
import { askedNoun } from '../terms/asked-noun.js';
import { askingPart } from '../terms/asking-part.js';
import { deitiesOf } from '../terms/subjects.js';
import { hasCue, type Term, tagsOf, termsOf } from '../terms/terms.js';
import { pairsIn, stemsOf } from './stems.js';
import { wordedForReader } from './wording.js';

/** `account` is the answer to how or why, and `verdict` to a yes or no or a choice. */
export type Wanted = 'someone' | 'something' | 'account' | 'verdict';

/** A question, ready to be read against. */
export interface Query {
  /** As the reader gets it. */
  text: string;
  /** Of the whole question, and of the part that asks. */
  terms: Term[];
  asking: Term[];
  keywords: string;
  /** Of the keywords of the part that asks. */
  stems: string[];
  /** Of those, the ones that stand side by side. */
  pairs: string[];
  /** Those whom it names, who are therefore not the answer. */
  named: Set<Entry>;
  /** Their names, in the order of the part that asks. */
  parties: string[];
  wanted: Wanted;
  wantsPlace: boolean;
  /** Those of the part that asks, or else of the statements before it. */
  cultures: string[];
  /** What kind of thing is asked for: the island of "on which island". */
  noun?: Term;
  /** Whether anything in it speaks of gods or myth. */
  isOnTopic: boolean;
}

const QUESTION_WORD = /\b(who|whom|whose|what|which|where|when|why|how)\b(?: (\w+))?/i;
const MEASURE = /^(?:many|much|long|old|big|tall|far|often)$/;

export function queryOf(terms: Term[]): Query {
  const asking = askingPart(terms);
  const text = wordedForReader(asking);
  const named = new Set(termsOf(terms, 'name').flatMap(({ deities }) => deities));
  const noun = askedNoun(asking);
  const isOnTopic =
    hasCue(terms, 'myth') ||
    terms.some((term) => term.kind === 'deity' || (term.kind === 'stranger' && term.relativeId)) ||
    [...named].some(({ type }) => type !== 'place');
  const stems = stemsOf(keywordsOf(asking));
  return {
    text,
    terms,
    asking,
    keywords: keywordsOf(
      asking[0]?.sentence === 0 && asking[0] !== terms[0] && terms.at(-1)?.sentence === 0 ? asking : terms,
    ),
    stems,
    pairs: pairsIn(stemsOf(text)).filter((pair) => pair.split('+').every((stem) => stems.includes(stem))),
    named,
    parties: deitiesOf(asking).map(({ name }) => name),
    wanted: wantedBy(text, noun),
    wantsPlace: /^where\b/i.test(text),
    cultures: tagsOf(termsOf(asking, 'culture').length > 0 ? asking : terms, 'culture'),
    noun,
    isOnTopic,
  };
}

/** True where the question names cultures, and the entry is of none of them. */
export function isForeignTo({ cultures }: Query, entry: Entry): boolean {
  return cultures.length > 0 && !entry.cultures.some((tag) => cultures.includes(tag));
}

function wantedBy(text: string, noun: Term | undefined): Wanted {
  const [, word, next = ''] = QUESTION_WORD.exec(text.toLowerCase()) ?? [];
  if (!word || /^(?:is|are|was|were|did|does|do|can|has)\b/i.test(text)) return 'verdict';
  if (word === 'why' || (word === 'how' && !MEASURE.test(next)) || /^(?:happen|went)/.test(next)) return 'account';
  const isOfBeing = noun?.kind === 'deity' || noun?.kind === 'kin';
  return word.startsWith('who') || (isOfBeing && foldedWords(text).at(-1) !== 'what') ? 'someone' : 'something';
}
