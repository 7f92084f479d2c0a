import type { Hop } from '../../lore/kinship.js';
import type { Relation } from '../../lore/relation.js';
import { findMembers } from '../../search/graph/members.js';
import type { Relative } from '../../search/graph/relative.js';
import { findRelatives, step } from '../../search/graph/relatives.js';
import type { Library } from '../../search/library/library.js';

const MOST_MEMBERS = 14;

/** A group stands for its members: as the one asked about, if it has no such kin itself, and as a son or a sister. */
export async function relativesAlong(library: Library, id: string, path: Hop[]): Promise<Relative[]> {
  const own = await findRelatives(library, id, path);
  const reached = own.length === 0 && library.entry(id)?.type === 'group' ? await ofMembers(library, id, path) : own;
  const fitting = await Promise.all(reached.map((relative) => hasMemberOf(path.at(-1)?.gender, relative, library)));
  return reached.filter((_, at) => fitting[at]);
}

/** By the id of each child, its births to whoever shares an account with the parent that it was reached from. */
export async function otherParentsOf(library: Library, children: Relative[]): Promise<Map<string, Relation[]>> {
  const relations = children.length > 0 ? await library.store.relations(children.map(({ id }) => id)) : [];
  return new Map(
    children.map((child): [string, Relation[]] => {
      const own = child.chain.at(-1);
      const isFellow = ({ source, accounts = [0] }: Relation): boolean =>
        source !== own?.source && accounts.some((rank) => (own?.accounts ?? [0]).includes(rank));
      const births = step(library, [{ ...child, chain: [] }], relations, { link: 'parent' }).flatMap(
        ({ chain }) => chain,
      );
      return [child.id, births.filter(isFellow).slice(0, 1)];
    }),
  );
}

async function ofMembers(library: Library, groupId: string, path: Hop[]): Promise<Relative[]> {
  const { members } = await findMembers(library, groupId);
  const theirs = await Promise.all(members.slice(0, MOST_MEMBERS).map(({ id }) => findRelatives(library, id, path)));
  return theirs.flat().filter(({ id }, at, all) => all.findIndex((other) => other.id === id) === at);
}

/** True unless it is a group whose members, as far as is known, are all of the other gender. */
async function hasMemberOf(gender: Hop['gender'], { id, deity }: Relative, library: Library): Promise<boolean> {
  if (!gender || deity?.type !== 'group') return true;
  const known = (await findMembers(library, id)).members.filter((member) => member.gender !== 'unknown');
  return known.length === 0 || known.some((member) => member.gender === gender);
}
