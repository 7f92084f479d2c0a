import { MOST_HOPS } from '../../lore/kinship.js';
import { displayName, foldName } from '../../text/names.js';
import { nameOf } from '../graph/relative.js';
import { findRelatives } from '../graph/relatives.js';
import type { Library } from '../library/library.js';
import { readKinQuestion } from '../terms/read-kin.js';
import { deitiesOf } from '../terms/subjects.js';
import type { Query } from './query.js';

/** What the graph says of those whom a question names. Names are folded. */
export interface Ties {
  /** All who are joined to one of them. */
  tied: Set<string>;
  /** Those who are the kind of relative that the question speaks of. */
  relatives: Set<string>;
}

export async function tiesOf(library: Library, { asking }: Query): Promise<Ties> {
  const ids = deitiesOf(asking).map(({ id }) => id);
  const { owners = [], paths = [] } = readKinQuestion(asking) ?? {};
  const [relations, ...walks] = await Promise.all([
    ids.length > 0 ? library.store.relations(ids) : [],
    ...paths
      .filter(({ length }) => length <= MOST_HOPS)
      .flatMap((path) => owners.map(({ id }) => findRelatives(library, id, path))),
  ]);
  const namesOf = (each: string[]): Set<string> =>
    new Set(each.map((id) => foldName(displayName(nameOf(library, id)))));
  return {
    tied: namesOf(relations.flatMap(({ source, target }) => [source, target])),
    relatives: namesOf(
      walks
        .flat()
        .filter(({ isRival }) => !isRival)
        .map(({ id }) => id),
    ),
  };
}

/** In "who tricked A's brother", the brother is as good as named, and so is not the answer. */
export function isSpokenOf(name: string, { asking, asksForKin }: Query, { relatives }: Ties): boolean {
  const isSpoken = asking.some(
    ({ kind, isPossessive }, at) => kind === 'kin' && (isPossessive || (asking[at - 1]?.isPossessive && !asksForKin)),
  );
  return isSpoken && relatives.has(foldName(name));
}
