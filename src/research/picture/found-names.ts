import { pagelessName } from '../../lore/relation.js';
import { nameOf } from '../../search/graph/relative.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { foldName } from '../../text/names.js';
import { entryInOtherSpelling } from '../checking/names.js';
import type { Workspace } from '../workspace.js';

/** A model may give an id, a name, an alias or a foreign spelling; among namesakes it means the one that it was shown. */
export function foundByName({ library, found }: Workspace, name: string): string | undefined {
  const folded = foldName(name);
  const ownName = [...found].filter((id) => folded !== '' && foldName(nameOf(library, id)) === folded);
  const bearers = library.catalog.names.exact(folded).map(({ id }) => id);
  const known = [name, ...ownName, ...bearers].find((id) => found.has(id));
  const respelt = known ?? (bearers.length === 0 ? entryInOtherSpelling(name, library.catalog)?.id : undefined);
  return respelt && found.has(respelt) ? respelt : undefined;
}

export function foundInText({ library, found }: Workspace, text: string): string[] {
  const paged = entriesNamedIn(library, text).map(({ id }) => id);
  const pageless = [...found].filter((id) => pagelessName(id) && holdsWords(text, nameOf(library, id)));
  return [...paged.filter((id) => found.has(id)), ...pageless];
}

export function holdsWords(text: string, words: string): boolean {
  return ` ${foldName(text)} `.includes(` ${foldName(words)} `);
}
