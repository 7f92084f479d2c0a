import type { Library } from '../library/library.js';
import { isRival } from './accounts.js';
import { byStanding, oncePerFigure, type Relative, relativeOf } from './relative.js';

export interface Roster {
  /** The usual list, the best known first. */
  members: Relative[];
  /** Those whom only other lists name. */
  rivals: Relative[];
}

/** Each one's `chain` is its `member` relation. Empty for an entry that is no group. */
export async function findMembers(library: Library, groupId: string): Promise<Roster> {
  const relations = await library.store.relations([groupId]);
  const listed = relations
    .filter(({ kind, target }) => kind === 'member' && target === groupId)
    .map((relation) => relativeOf(library, relation.source, [relation], isRival(library, relation, relations)))
    .sort((a, b) => (b.deity?.prominence ?? -1) - (a.deity?.prominence ?? -1) || byStanding(a, b));
  const all = oncePerFigure(listed, library.entry(groupId));
  return { members: all.filter((one) => !one.isRival), rivals: all.filter((one) => one.isRival) };
}

/** The groups that someone belongs to; `isRival` where only a rival list has them. */
export async function findGroups(library: Library, id: string): Promise<Relative[]> {
  const relations = await library.store.relations([id]);
  return relations
    .filter(({ kind, source }) => kind === 'member' && source === id)
    .map((relation) => relativeOf(library, relation.target, [relation], isRival(library, relation, relations)))
    .sort(byStanding);
}
