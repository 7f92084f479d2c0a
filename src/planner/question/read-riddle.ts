import { isOneOfAKind } from '../../lore/kinship.js';
import { spelledOut } from '../../search/reading/wording.js';
import { readTieQuestion } from '../../search/terms/read-tie.js';
import { subjectOf } from '../../search/terms/subjects.js';
import { hasWord, isCue, isSaying, type Term } from '../../search/terms/terms.js';

/** A description that stands in a name's place: "the hero who killed A", "A's father", "the god of the sea". */
export interface Riddle {
  /** The words before it, its own, and those after it. */
  before: Term[];
  terms: Term[];
  after: Term[];
  /** Asks who is meant. */
  question: string;
}

type Span = { end: number; question: string } | undefined;

const LONGEST_NOUN_PHRASE = 4;
const AUXILIARY = /^(?:did|does|do|is|was|are|were)$/;

/** Undefined too where the description is itself what is asked for: "who is the hero who…". */
export function readRiddle(terms: Term[]): Riddle | undefined {
  for (const start of terms.keys()) {
    const span = byClause(terms, start) ?? byTie(terms, start) ?? byRole(terms, start);
    if (!span) continue;
    const [before, own, after] = [terms.slice(0, start), terms.slice(start, span.end), terms.slice(span.end)];
    const isAsked = before.some(({ folded }) => /^(?:wh|how)/.test(folded)) || isCue(before.at(-1), 'of');
    const asksOfThem =
      own.at(-1)?.isPossessive ||
      before.some((term) => isSaying(term) || isCue(term, 'circumstance', 'version')) ||
      hasWord(before, 'did', 'does');
    const isBesideName = [before.at(-1), after[0]].some((term) => term && subjectOf(term));
    const isInClause = hasWord(before.slice(2), 'who', 'that');
    if (isAsked && asksOfThem && !isBesideName && !isInClause)
      return { before, terms: own, after, question: span.question };
  }
  return undefined;
}

/** "The hero who killed A". It runs to the end, unless it is the subject of a verb that is still to come. */
function byClause(terms: Term[], start: number): Span {
  const phrase = terms.slice(start + 1, start + 1 + LONGEST_NOUN_PHRASE);
  const length = phrase.findIndex(({ folded }) => /^(?:who|whom|that|which)$/.test(folded));
  const nouns = phrase.slice(0, length);
  const isNounPhrase = nouns.every(
    (term) => !term.after && (term.folded === 'one' || ['content', 'culture', 'role', 'deity'].includes(term.kind)),
  );
  if (terms[start]?.folded !== 'the' || length < 1 || !isNounPhrase) return undefined;
  const opens = start + length + 2;
  const isSubject =
    AUXILIARY.test(terms[start - 1]?.folded ?? '') ||
    /^(?:did|does)$/.test(
      terms.findLast((term, at) => at < start && !isCue(term, 'of') && term.kind !== 'kin' && term.folded !== 'the')
        ?.folded ?? '',
    );
  const name = terms.findIndex((term, at) => at > opens && subjectOf(term));
  const end = !isSubject ? terms.length : name < 0 ? terms.length - 1 : name + (terms[name]?.isPossessive ? 2 : 1);
  const clause = terms.slice(opens, end);
  return clause.length > 1 ? { end, question: `Which ${wordsOf(nouns)} ${wordsOf(clause)}?` } : undefined;
}

/** "A's mother", "the slayer of A": only where there is likely to be just one. */
function byTie(terms: Term[], start: number): Span {
  const [first, second, third, fourth] = terms.slice(start);
  const isPossessive = first && subjectOf(first) && first.isPossessive;
  const isWithOf = first?.folded === 'the' && isCue(third, 'of') && fourth && subjectOf(fourth);
  if (!second || !(isPossessive || isWithOf)) return undefined;
  const own = terms.slice(start, start + (isPossessive ? 2 : 4));
  const isOne =
    second.kind === 'kin'
      ? isOneOfAKind(second.path) || /^(?:wife|husband)$/.test(second.folded)
      : readTieQuestion(own)?.tie === 'slew';
  return isOne ? { end: start + own.length, question: `Who is ${wordsOf(own)}?` } : undefined;
}

/** "The Greek god of the sea", "the sea god". */
function byRole(terms: Term[], start: number): Span {
  const isPart = (term: Term): boolean =>
    ['culture', 'role', 'deity'].includes(term.kind) || /^(?:of|the)$/.test(term.folded);
  const rest = terms.slice(start);
  const stop = rest.findIndex((term, at) => !isPart(term) || rest[at - 1]?.isPossessive);
  const run = rest.slice(0, stop < 0 ? undefined : stop);
  const own = run.slice(0, run.findLastIndex(({ kind }) => kind === 'role' || kind === 'deity') + 1);
  const isOneGod =
    own.some((term) => term.kind === 'deity' && !term.isPlural) && own.some(({ kind }) => kind === 'role');
  const goesOn =
    isCue(terms[start + own.length], 'and', 'who') ||
    hasWord(terms.slice(start + own.length, start + own.length + 1), 'that');
  if (own[0]?.folded !== 'the' || !isOneGod || goesOn) return undefined;
  const cultures = terms.filter((term) => term.kind === 'culture' && !own.includes(term));
  return { end: start + own.length, question: `Who is ${wordsOf(own)}${cultures[0] ? ` (${cultures[0].text})` : ''}?` };
}

function wordsOf(terms: Term[]): string {
  return spelledOut(terms.map((term) => (term === terms.at(-1) ? { ...term, isPossessive: false, after: '' } : term)));
}
