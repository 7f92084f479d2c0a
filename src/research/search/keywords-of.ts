import type { Term } from '../language/terms.js';

const TELLING: Term['kind'][] = ['content', 'stranger', 'role', 'name', 'kin', 'kin-verb', 'count'];

/** The words of a question that a passage with its answer would hold, names in the sources' spelling. */
export function keywordsOf(terms: Term[]): string {
  const telling = terms.filter((term) => TELLING.includes(term.kind) && !(term.isNegated && term.kind === 'role'));
  return (telling.length > 0 ? telling : terms)
    .map((term) => (term.kind === 'name' ? (term.deities[0]?.name ?? term.text) : term.text))
    .join(' ');
}
