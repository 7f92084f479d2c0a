import { groupBy } from '../../base/group-by.js';
import type { EntryGraph } from '../../lore/graph.js';
import { isUsualParent, rowsNeeded, type Stacking, stackingsAmong, upsideDown, withoutCycles } from './stacking.js';

/**
 * Readers take height for age even where no line runs. So, wherever they can, grandparents stand above too, a parent
 * above the child's siblings, and aunts and uncles above their nephews.
 */
export function stackElders({ nodes, edges }: EntryGraph, stackings: Stacking[]): Stacking[] {
  const ids = nodes.map(({ id }) => id);
  const births = edges.filter(isUsualParent);
  const childrenOf = (id: string): string[] => births.filter(({ source }) => source === id).map(({ target }) => target);
  const parentsOf = (id: string): string[] => births.filter(({ target }) => target === id).map(({ source }) => source);
  const stated = edges
    .filter(({ type, disputed }) => type === 'sibling' && !disputed)
    .flatMap(({ source, target }) => pairsAmong([source, target]));
  const broods = [...groupBy(births, ({ source }) => source).keys()].map(childrenOf);

  const grandparents = nodes.flatMap(({ id, grandparentIds = [] }) =>
    grandparentIds.map((source) => ({ source, target: id })),
  );
  const siblingsParents = stated.flatMap(([id, sibling]) =>
    parentsOf(id).length > 0 ? [] : parentsOf(sibling).map((source) => ({ source, target: id })),
  );
  const lineal = withoutCycles(stackings, stackingsAmong(ids, [...grandparents, ...siblingsParents]));
  const uncles = [...stated, ...broods.flatMap(pairsAmong)].flatMap(([source, sibling]) =>
    childrenOf(sibling).map((target) => ({ source, target })),
  );
  // Half-siblings can be generations apart, so an uncle who descends from further down is let be.
  const generationOf = rowsNeeded(upsideDown(lineal));
  const elders = [...lineal, ...uncles.filter(({ source, target }) => generationOf(source) < generationOf(target))];
  return [...new Map(elders.map((stacking) => [`${stacking.source}\n${stacking.target}`, stacking])).values()];
}

/** Each pair both ways round. */
function pairsAmong(ids: string[]): [string, string][] {
  return ids.flatMap((first) => ids.filter((id) => id !== first).map((second): [string, string] => [first, second]));
}
