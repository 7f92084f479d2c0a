import type { Relation } from '../../lore/relation.js';
import type { Library } from '../library/library.js';
import { genderIn, supportOf } from './relative.js';

/** Whether sources tell it otherwise, and this is not the usual version. `all` holds the relations of its target. */
export function isRival(library: Library, relation: Relation, all: Relation[]): boolean {
  if (relation.accounts) return !relation.accounts.includes(0);
  if (relation.type !== 'parent') return relation.evidence.every(({ tradition }) => tradition);
  const parents = all.filter(({ type, target }) => type === 'parent' && target === relation.target);
  return !usualParents(library, [...parents, relation]).some(({ source }) => source === relation.source);
}

/** A format 1 index and a model's labels rank no accounts, so the best supported mother and father stand for one. */
function usualParents(library: Library, parents: Relation[]): Relation[] {
  const usual = parents.filter(({ accounts }) => accounts?.includes(0));
  const unranked = parents.filter(({ accounts }) => !accounts).sort((a, b) => supportOf(b) - supportOf(a));
  for (const parent of unranked) {
    const gender = genderIn(library, parent.source, parent);
    const isTaken = usual.some(
      (other) =>
        other.source === parent.source || (gender !== 'unknown' && genderIn(library, other.source, other) === gender),
    );
    if (!isTaken && usual.length < 2) usual.push(parent);
  }
  return usual;
}
