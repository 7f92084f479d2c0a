import { isEnglishWord } from '../../text/spelling.js';
import { isCue, type Term } from './terms.js';

const OPENER = /^(?:which|whats?|this|these)$/;
/** Words that may stand between the opener and the phrase: "what is the name of the…". */
const LEAD_IN = /^(?:the|an?|of|is|was|are|were|names?|kind|sort|type|one|that|ancient|following|these)$/;
const LONGEST_PHRASE = 3;

/** What kind of thing a question asks for: the island of "on which island", the god of "this Greek sea god". */
export function askedNoun(terms: Term[]): Term | undefined {
  const at = terms.findLastIndex((_, place) => opensPhrase(terms, place));
  const rest = terms.slice(at + 1);
  const start = rest.findIndex((term) => !LEAD_IN.test(term.folded) && !isModifier(term));
  const isAfterWho =
    terms[at]?.folded.startsWith('who') && !rest.slice(0, start).some(({ folded }) => folded === 'the');
  if (start < 0 || isAfterWho) return undefined;

  const phrase: Term[] = [];
  for (const term of rest.slice(start, start + LONGEST_PHRASE)) {
    if (!isModifier(term) && !mayBeNoun(term)) break;
    phrase.push(term);
    if (term.kind === 'deity' || /[,.?!]/.test(term.after)) break;
  }
  const deity = phrase.find(({ kind }) => kind === 'deity');
  if (at < 0) return deity;
  // With no grammar to go by, a second word is taken for the verb where it ends like one.
  const verbAt = phrase.findIndex(({ folded }, place) => place > 0 && /(?:ed|[^s]s)$/.test(folded));
  const nouns = phrase.slice(0, verbAt < 0 ? undefined : verbAt).filter((term) => !isModifier(term));
  return deity ?? nouns.find(({ kind }) => kind === 'kin') ?? nouns.at(-1);
}

function opensPhrase(terms: Term[], at: number): boolean {
  const [previous, term] = [terms[at - 1], terms[at]];
  if (at === 0 && /^(?:name|whos?)$/.test(term?.folded ?? '')) return true;
  // After a noun, "which" opens a relative clause.
  const isRelative =
    term?.folded === 'which' && /^(?:is|was|are|were|he|she|the|\w+ed)$/.test(terms[at + 1]?.folded ?? '');
  return OPENER.test(term?.folded ?? '') && !(isRelative && previous?.sentence === term?.sentence);
}

function isModifier(term: Term): boolean {
  return term.kind === 'culture' || term.kind === 'count' || term.isPossessive || isCue(term, 'myth', 'important');
}

function mayBeNoun(term: Term): boolean {
  if (term.kind === 'stranger') return isEnglishWord(term.folded);
  return ['content', 'role', 'deity', 'kin'].includes(term.kind);
}
