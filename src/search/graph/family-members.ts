import type { KinStep } from '../../lore/kinship.js';
import { otherEnd, type Relation } from '../../lore/relation.js';
import type { Library } from '../library/library.js';
import { byStanding, linkFrom, type Relative, relativeOf } from './relative.js';

/** Of the places in a tree, how many one kind of relative may take before the others have had their turn. */
const FAIR_SHARES: Partial<Record<KinStep, number>> = { parent: 6, consort: 3, sibling: 4, child: 10 };

/** A deity with its consorts and siblings, and its ancestors and descendants to `depth` generations, the nearest first. */
export async function familyMembers(library: Library, id: string, depth: number, most: number): Promise<string[]> {
  const own = await library.store.relations([id]);
  const closest = Object.entries(FAIR_SHARES).map(([link, share]) => ({
    share,
    relatives: reached(library, [id], own, link),
  }));
  const members = new Set([
    id,
    ...closest.flatMap(({ share, relatives }) => relatives.slice(0, share).map((relative) => relative.id)),
  ]);
  const further = closest.flatMap(({ relatives }) => relatives).sort(byStanding);

  const generations: Record<'parent' | 'child', Relative[]>[] = [];
  let [ancestors, descendants] = [reached(library, [id], own, 'parent'), reached(library, [id], own, 'child')];
  for (let generation = 2; generation <= depth; generation++) {
    // Two relatives with no page may only share a name, so the tree does not grow through one.
    const [up = [], down = []] = [ancestors, descendants].map((line) => line.flatMap(({ deity }) => deity?.id ?? []));
    const relations = up.length + down.length > 0 ? await library.store.relations([...up, ...down]) : [];
    [ancestors, descendants] = [reached(library, up, relations, 'parent'), reached(library, down, relations, 'child')];
    generations.push({ parent: ancestors, child: descendants });
  }

  const admit = (relatives: Relative[], room: number): void => {
    for (const { id: relativeId, chain } of relatives) {
      const isAttached = chain.every(({ source, target }) => members.has(source) || members.has(target));
      if (isAttached && members.size < Math.min(room, most)) members.add(relativeId);
    }
  };
  for (const { parent, child } of generations) {
    admit(parent, members.size + (FAIR_SHARES.parent ?? 0));
    admit(child, members.size + (FAIR_SHARES.child ?? 0));
  }
  admit([...further, ...generations.flatMap(({ parent, child }) => [...parent, ...child])], most);
  return [...members].slice(0, most);
}

function reached(library: Library, from: string[], relations: Relation[], link: string): Relative[] {
  return from
    .flatMap((id) =>
      relations
        .filter((relation) => (relation.source === id || relation.target === id) && linkFrom(relation, id) === link)
        .map((relation) => relativeOf(library, otherEnd(relation, id), [relation])),
    )
    .sort(byStanding);
}
