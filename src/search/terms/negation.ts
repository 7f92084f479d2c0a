import { hasCue, isCue, type Term } from './terms.js';

/** Marks what falls under "not", "except", "non-" and the like. */
export function markNegations(terms: Term[]): Term[] {
  let opener: Term | undefined;
  let negatedKinds = new Set<Term['kind']>();
  return terms.map((term, at) => {
    const previous = terms[at - 1];
    if (opener && previous && endsScope(opener, negatedKinds, previous, terms.slice(at))) opener = undefined;
    const exceptsFromAll =
      term.folded === 'but' && !opener && hasCue(terms.slice(0, at), 'all') && isTopic(terms[at + 1]);
    if (isCue(term, 'not') || exceptsFromAll) {
      opener = term;
      negatedKinds = new Set();
      return term;
    }
    if (!opener) return term;
    if (isTopic(term)) negatedKinds.add(term.kind);
    return { ...term, isNegated: true };
  });
}

function isTopic(term: Term | undefined): boolean {
  return term !== undefined && ['name', 'culture', 'role', 'gender'].includes(term.kind);
}

function endsScope(opener: Term, negatedKinds: Set<Term['kind']>, previous: Term, rest: Term[]): boolean {
  const [term, next] = rest;
  if (!term || term.sentence !== opener.sentence || term.kind === 'count' || isCue(term, 'but')) return true;
  if (opener.folded === 'non') return previous !== opener;
  if (/[);]/.test(previous.after)) return true;
  if (negatedKinds.size === 0) return false;
  // After a comma the negation only runs on through a list: "no war, sea or sun gods".
  if (previous.after === ',') return !negatedKinds.has(isCue(term, 'and') && next ? next.kind : term.kind);
  // In "no war gods from Greece", Greece is where to look.
  return ['from', 'in'].includes(term.folded) && !negatedKinds.has('culture');
}
