import { type Relation, relationKey } from '../../lore/relation.js';
import type { Draft, Sketch } from '../../research/planner.js';
import { MOST_UNASKED } from '../../search/counts.js';
import type { Relative } from '../../search/graph/relative.js';

export type Drawing = Pick<Draft, 'ids'> & { sketch: Required<Pick<Sketch, 'keep'>> };

/** Draws the owners and the ways to their relatives, as many as read well, taking from each list in turn. */
export function drawingOf(ownerIds: string[], lists: Relative[][]): Drawing {
  const ranked = lists.flatMap((relatives) => relatives.map((relative, rank) => ({ relative, rank })));
  const ids = new Set(ownerIds);
  const links = new Set<string>();
  for (const { relative } of ranked.sort((a, b) => a.rank - b.rank)) {
    const needed = relative.chain.flatMap(({ source, target }) => [source, target]);
    if (new Set([...ids, ...needed]).size > MOST_UNASKED) continue;
    for (const id of needed) ids.add(id);
    for (const link of relative.chain) links.add(relationKey(link));
  }
  const chains = lists.flat().flatMap(({ chain }) => chain);
  const owners = new Set(ownerIds);
  const parents = new Set(
    chains.flatMap(({ type, source, target }) => (type === 'parent' && owners.has(target) ? source : [])),
  );
  const siblings = new Set(chains.flatMap(({ type, source, target }) => (type === 'sibling' ? [source, target] : [])));
  // With these, parents stand as a couple and siblings hang from them.
  const completesTree = ({ type, source, target, accounts = [0] }: Relation): boolean =>
    type === 'consort'
      ? [owners, parents].some((people) => people.has(source) && people.has(target))
      : type === 'parent' && accounts.includes(0) && parents.has(source) && siblings.has(target);
  const keep: Sketch['keep'] = (relation) => links.has(relationKey(relation)) || completesTree(relation);
  return { ids: [...ids], sketch: { keep } };
}

/** Draws these relations and no others. */
export function keeping(relations: Relation[]): (relation: Relation) => boolean {
  const keys = new Set(relations.map(relationKey));
  return (relation) => keys.has(relationKey(relation));
}
