import { groupBy } from '../../base/group-by.js';
import type { Evidence } from '../../lore/evidence.js';
import { otherEnd, type Relation } from '../../lore/relation.js';
import { isRival } from '../../search/graph/accounts.js';
import { byStanding, nameOf, relativeOf } from '../../search/graph/relative.js';
import type { Library } from '../../search/library/library.js';

/** What the other end is to an entry, in the order of its page. */
export const TIE_GROUPS = [
  'parents',
  'consorts',
  'siblings',
  'children',
  'counterparts',
  'members',
  'groups',
  'others',
] as const;
export type TieGroup = (typeof TIE_GROUPS)[number];

/** One relation, as seen from one of its ends. */
export interface Tie {
  group: TieGroup;
  /** Of the other end. */
  id: string;
  name: string;
  hasPage: boolean;
  /** Reads from the relation's source to its target. */
  label: string;
  isSource: boolean;
  /** Only a rarer account has it. */
  isRival: boolean;
  evidence: Evidence[];
}

/** By group, and within one the usual account and the best attested first. */
export async function tiesOf(library: Library, id: string): Promise<Tie[]> {
  const all = await library.store.relations([id]);
  const relatives = all
    .map((relation) => ({
      relation,
      relative: relativeOf(library, otherEnd(relation, id), [relation], isRival(library, relation, all)),
    }))
    .sort((a, b) => byStanding(a.relative, b.relative));
  const ties = relatives.map(({ relation, relative }) => ({
    group: groupOf(relation, relation.source === id),
    id: relative.id,
    name: nameOf(library, relative.id),
    hasPage: library.entry(relative.id) !== undefined,
    label: relation.label,
    isSource: relation.source !== id,
    isRival: relative.isRival,
    evidence: relation.evidence,
  }));
  return ties.sort((a, b) => TIE_GROUPS.indexOf(a.group) - TIE_GROUPS.indexOf(b.group));
}

/** The groups take turns, so that the first few show the whole of a life and not only its many children. */
export function nearestFirst(ties: Tie[]): string[] {
  const turns = [...groupBy(ties, ({ group }) => group).values()].flatMap((peers) =>
    peers.map(({ id, hasPage }, place) => ({ id, turn: hasPage ? place : ties.length + place })),
  );
  return [...new Set(turns.sort((a, b) => a.turn - b.turn).map(({ id }) => id))];
}

function groupOf({ type, kind }: Relation, isOwn: boolean): TieGroup {
  if (type === 'parent') return isOwn ? 'children' : 'parents';
  if (kind === 'member') return isOwn ? 'groups' : 'members';
  return (
    { consort: 'consorts', sibling: 'siblings', equivalent: 'counterparts', role: 'others', other: 'others' } as const
  )[type];
}
