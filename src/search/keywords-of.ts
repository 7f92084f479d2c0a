import { nameOfPath } from '../lore/kinship.js';
import type { Term } from './terms/terms.js';

const TELLING: Term['kind'][] = ['content', 'stranger', 'role', 'name', 'kin', 'kin-verb', 'count'];

/** The words that a passage with the answer would hold, as the sources put them: "children" for "kids". */
export function keywordsOf(terms: Term[]): string {
  const telling = terms.filter((term) => TELLING.includes(term.kind) && !(term.isNegated && term.kind === 'role'));
  const wordFor = (term: Term): string => {
    if (term.kind === 'kin') return nameOfPath(term.path, /(?:s|ren)$/.test(term.folded));
    return term.kind === 'name' ? (term.deities[0]?.name ?? term.text) : term.text;
  };
  return (telling.length > 0 ? telling : terms).map(wordFor).join(' ');
}
