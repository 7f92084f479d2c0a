import type { KinStep } from '../../lore/kinship.js';
import type { Relation } from '../../lore/relation.js';
import { doublesAmong } from '../../lore/same-figure.js';
import type { Library } from '../library/library.js';
import { byStanding, type Relative, relativeOf } from './relative.js';
import { step } from './relatives.js';

/** Of the places in a tree, how many one kind of relative may take before the others have had their turn. */
const FAIR_SHARES = { parent: 6, consort: 3, sibling: 4, child: 10 } satisfies Partial<Record<KinStep, number>>;

/**
 * An entry with its consorts and siblings, and its ancestors and descendants to `depth` generations, the nearest
 * first. It follows the usual account, with one request to the store for each generation.
 */
export async function familyMembers(library: Library, id: string, depth: number, most: number): Promise<string[]> {
  // One may have several consorts, so a hedged one contradicts nobody.
  const usual = (from: Relative[], relations: Relation[], link: KinStep): Relative[] =>
    step(library, from, relations, { link }).filter(({ isRival }) => !isRival || link === 'consort');
  const self = [relativeOf(library, id, [])];
  const own = await library.store.relations([id]);
  const closest = Object.entries(FAIR_SHARES).map(([link, share]) => ({
    share,
    relatives: usual(self, own, link as KinStep),
  }));
  const members = new Set([id, ...closest.flatMap(({ share, relatives }) => idsOf(relatives.slice(0, share)))]);

  const generations: Record<'parent' | 'child', Relative[]>[] = [];
  let [ancestors, descendants] = [usual(self, own, 'parent'), usual(self, own, 'child')];
  for (let generation = 2; generation <= depth; generation++) {
    const [up, down] = [growingPoints(ancestors), growingPoints(descendants)];
    const relations = up.length + down.length > 0 ? await library.store.relations(idsOf([...up, ...down])) : [];
    [ancestors, descendants] = [usual(up, relations, 'parent'), usual(down, relations, 'child')];
    generations.push({ parent: ancestors, child: descendants });
  }

  const admit = (relatives: Relative[], room: number): void => {
    for (const { id: relativeId, chain } of relatives) {
      const isAttached = chain.every(({ source, target }) => members.has(source) || members.has(target));
      if (isAttached && members.size < Math.min(room, most)) members.add(relativeId);
    }
  };
  for (const { parent, child } of generations) {
    admit(parent, members.size + FAIR_SHARES.parent);
    admit(child, members.size + FAIR_SHARES.child);
  }
  const further = closest.flatMap(({ relatives }) => relatives).sort(byStanding);
  admit([...further, ...generations.flatMap(({ parent, child }) => [...parent, ...child])], most);
  const doubles = doublesAmong(
    [...members].flatMap((member) => library.entry(member) ?? []),
    library.entry(id),
  );
  return [...members].filter((member) => !doubles.has(member)).slice(0, most);
}

/** Two relatives with no page may only share a name, so the tree does not grow through one. */
function growingPoints(relatives: Relative[]): Relative[] {
  const paged = relatives.filter(({ deity }) => deity).map((one) => ({ ...one, chain: [] }));
  return [...new Map(paged.map((one) => [one.id, one])).values()];
}

function idsOf(relatives: Relative[]): string[] {
  return relatives.map(({ id }) => id);
}
