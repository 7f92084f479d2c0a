import type { Entry } from '../../lore/entry.js';
import { otherEnd, type Relation, type RelationType } from '../../lore/relation.js';
import { BEINGS } from '../../lore/relation-kinds.js';
import { doublesAmong } from '../../lore/same-figure.js';
import type { Library } from '../library/library.js';
import { isRival } from './accounts.js';
import { supportOf } from './relative.js';

export interface Chain {
  /** From the first entry to the last. */
  ids: string[];
  relations: Relation[];
}

export const LONGEST_CHAIN = 8;
/** Further back than a great-great-grandparent, nearly everyone descends from the same few gods. */
const LONGEST_LINEAGE = 4;

/** Descent says more of how two are related than a marriage or a deed does. Each is added to 1 / support. */
const DOUBTS: Record<RelationType, number> = {
  parent: 0,
  sibling: 0.1,
  equivalent: 0.1,
  consort: 0.2,
  other: 0.5,
  role: 1,
};
/** So that a step of the usual account wins over any rival one. */
const RIVAL_DOUBT = 2;
/** So that, of two pages on one figure, a chain takes the one of its own culture. */
const DOUBLE_DOUBT = 2;

/**
 * The shortest chain of sourced relations; among equally short ones, the best supported. To share a home or a group
 * says little, so a chain passes through one only where there is no other.
 */
export async function findPath(library: Library, from: string, to: string): Promise<Chain | undefined> {
  const isBeing = ({ type }: Entry): boolean => BEINGS.includes(type);
  return (await search(library, from, to, isBeing)) ?? search(library, from, to, () => true);
}

/** The line of descent between two entries in the usual account, from the first to the second, whichever is the elder. */
export async function findLineage(library: Library, from: string, to: string): Promise<Chain | undefined> {
  const [up, down] = await Promise.all([ascend(library, from, to), ascend(library, to, from)]);
  return up ?? (down && { ids: down.ids.toReversed(), relations: down.relations.toReversed() });
}

async function ascend(library: Library, from: string, ancestor: string): Promise<Chain | undefined> {
  const reached = new Map<string, Chain>([[from, { ids: [from], relations: [] }]]);
  let frontier = [from];
  for (let length = 0; length < LONGEST_LINEAGE && frontier.length > 0 && !reached.has(ancestor); length++) {
    const all = await library.store.relations(frontier);
    const births = all.filter(
      (one) => one.type === 'parent' && frontier.includes(one.target) && !isRival(library, one, all),
    );
    frontier = [];
    for (const birth of births.sort((a, b) => supportOf(b) - supportOf(a))) {
      const [chain, parent] = [reached.get(birth.target), birth.source];
      if (!chain || reached.has(parent) || !library.entry(parent)) continue;
      reached.set(parent, { ids: [...chain.ids, parent], relations: [...chain.relations, birth] });
      frontier.push(parent);
    }
  }
  return reached.get(ancestor);
}

/** Breadth first, with one request to the store for each step. */
async function search(
  library: Library,
  from: string,
  to: string,
  mayPass: (entry: Entry) => boolean,
): Promise<Chain | undefined> {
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
      const entry = library.entry(far);
      if (!chain || reached.has(far) || (far !== to && !(entry && mayPass(entry)))) continue;
      const doubt = chain.doubt + doubtOf(relation) + (entry && isLessApt(library, entry, from) ? DOUBLE_DOUBT : 0);
      if (doubt < (next.get(far)?.doubt ?? Number.POSITIVE_INFINITY)) {
        next.set(far, { ids: [...chain.ids, far], relations: [...chain.relations, relation], doubt });
      }
    }
    for (const [id, chain] of next) reached.set(id, chain);
    frontier = [...next.keys()];
  }
  return reached.get(to);
}

function isLessApt(library: Library, entry: Entry, subjectId: string): boolean {
  const others = (entry.sameAs ?? []).flatMap((id) => library.entry(id) ?? []);
  return others.length > 0 && doublesAmong([entry, ...others], library.entry(subjectId)).has(entry.id);
}

function doubtOf(relation: Relation): number {
  const isOtherAccount = relation.accounts?.includes(0) === false;
  return 1 / supportOf(relation) + DOUBTS[relation.type] + (isOtherAccount ? RIVAL_DOUBT : 0);
}
