import { otherEnd, type Relation } from '../../lore/relation.js';
import type { Library } from '../library/library.js';
import { supportOf } from './relative.js';

export interface Chain {
  /** From the first deity to the last. */
  ids: string[];
  relations: Relation[];
}

export const LONGEST_CHAIN = 8;

/** The shortest chain of sourced relations; among equally short ones, the best supported. */
export async function findPath(library: Library, from: string, to: string): Promise<Chain | undefined> {
  const reached = new Map<string, Chain & { doubt: number }>([[from, { ids: [from], relations: [], doubt: 0 }]]);
  const lastSteps = await library.store.relations([to]);
  let frontier = lastSteps.length > 0 ? [from] : [];
  for (let length = 0; length < LONGEST_CHAIN && frontier.length > 0 && !reached.has(to); length++) {
    const next = new Map<string, Chain & { doubt: number }>();
    // The last frontier is by far the widest, and only its ties to the goal matter.
    const arriving = lastSteps.filter((relation) => reached.has(otherEnd(relation, to)));
    for (const relation of arriving.length > 0 ? arriving : await library.store.relations(frontier)) {
      const near = reached.has(relation.source) ? relation.source : relation.target;
      const far = otherEnd(relation, near);
      const chain = reached.get(near);
      // Two relatives with no page may only share a name, so no chain passes through one.
      if (!chain || reached.has(far) || (far !== to && !library.entry(far))) continue;
      const doubt = chain.doubt + doubtOf(relation);
      if (doubt < (next.get(far)?.doubt ?? Number.POSITIVE_INFINITY)) {
        next.set(far, { ids: [...chain.ids, far], relations: [...chain.relations, relation], doubt });
      }
    }
    for (const [id, chain] of next) reached.set(id, chain);
    frontier = [...next.keys()];
  }
  return reached.get(to);
}

/** Descent says more of how two are related than a marriage or a deed does. */
function doubtOf(relation: Relation): number {
  return (
    1 / supportOf(relation) +
    { parent: 0, sibling: 0.1, equivalent: 0.1, consort: 0.2, other: 0.5, role: 1 }[relation.type]
  );
}
