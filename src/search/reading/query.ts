import type { Entry } from '../../lore/entry.js';
import { foldedWords } from '../../text/tokens.js';
import { keywordsOf } from '../keywords-of.js';
import { askedNoun } from '../terms/asked-noun.js';
import { askingPart } from '../terms/asking-part.js';
import { deitiesOf, subjectOf } from '../terms/subjects.js';
import { hasCue, isCue, type Term, tagsOf, termsOf, textOf } from '../terms/terms.js';
import { type Aspect, aspectAsked } from './aspects.js';
import { pairsIn, stemsOf } from './stems.js';
import { wordedForReader, YES_OR_NO } from './wording.js';

/** `account` is the answer to how or why or a request to tell of something, and `verdict` to a yes or no or a choice. */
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
  nameStems: string[];
  wanted: Wanted;
  aspect?: Aspect;
  wantsPlace: boolean;
  comparesPages: boolean;
  /** True of "who was A's first wife". */
  asksForKin: boolean;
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
  const aspect = aspectAsked(asking)?.aspect;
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
    nameStems: stemsOf([...named].map(({ name }) => name).join(' ')),
    wanted: wantedBy(text, noun, aspect),
    aspect,
    asksForKin: asksForKin(asking, noun),
    comparesPages: deitiesOf(asking).length > 1 && hasCue(asking, 'compare', 'version'),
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

export function wantsShortAnswer({ wanted }: Query): boolean {
  return wanted === 'someone' || wanted === 'something';
}

function wantedBy(text: string, noun: Term | undefined, aspect: Aspect | undefined): Wanted {
  const [, word, next = ''] = QUESTION_WORD.exec(text.toLowerCase()) ?? [];
  if (YES_OR_NO.test(text)) return 'verdict';
  if (!word || (aspect && word === 'what' && /^(?:is|was|are|were|does|do|did|would)$/.test(next))) return 'account';
  if (word === 'why' || (word === 'how' && !MEASURE.test(next)) || /^(?:happen|went)/.test(next)) return 'account';
  const isOfBeing = noun?.kind === 'deity' || noun?.kind === 'kin';
  return word.startsWith('who') || (isOfBeing && foldedWords(text).at(-1) !== 'what') ? 'someone' : 'something';
}

function asksForKin(asking: Term[], noun: Term | undefined): boolean {
  const at = asking.findIndex(({ kind }) => kind === 'kin');
  const isOwned =
    asking.slice(0, at).some((term) => subjectOf(term) && term.isPossessive) ||
    (isCue(asking[at + 1], 'of') && subjectOf(asking[at + 2] ?? (asking[at + 1] as Term)) !== undefined);
  return (
    at >= 0 && isOwned && (noun === asking[at] || /^whos?(?: (?:is|was|are|were))/.test(textOf(asking).toLowerCase()))
  );
}
