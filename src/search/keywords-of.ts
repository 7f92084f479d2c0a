import { nameOfPath } from '../lore/kinship.js';
import { isCue, type Term, termsOf } from './terms/terms.js';

const TELLING: Term['kind'][] = ['content', 'stranger', 'role', 'name', 'kin', 'kin-verb', 'count'];
const LONG_QUESTION = 6;
const WORDS_OF_A_DEED = 2;

/**
 * The words that a passage with the answer would hold. A long question seldom has all of them in one passage, so
 * it also gives two narrower sets: the names in it, and what it first says of the one sought.
 */
export function keywordsOf(terms: Term[]): string[] {
  const telling = terms.filter((term) => TELLING.includes(term.kind) && !(term.isNegated && term.kind === 'role'));
  if (telling.length < LONG_QUESTION) return [spelled(telling.length > 0 ? telling : terms)];

  const isSought = (term: Term, at: number): boolean =>
    isCue(term, 'who') || term.folded === 'which' || (term.folded === 'this' && at > 0);
  const sought = terms.findIndex(isSought);
  const deed = sought < 0 ? [] : telling.filter((term) => terms.indexOf(term) > sought).slice(0, WORDS_OF_A_DEED);
  const names = termsOf(terms, 'stranger').filter((term) => term.isInSources && term.isProper);
  return [telling, deed.length > 1 ? deed : [], names].filter((set) => set.length > 0).map(spelled);
}

/** In the sources' words: a name as its page spells it, "children" for "kids". */
function spelled(terms: Term[]): string {
  const wordFor = (term: Term): string => {
    if (term.kind === 'kin') return nameOfPath(term.path, /(?:s|ren)$/.test(term.folded));
    return term.kind === 'name' ? (term.deities[0]?.name ?? term.text) : term.text;
  };
  return terms.map(wordFor).join(' ');
}
