import type { Entry } from '../../lore/entry.js';
import { pagelessId } from '../../lore/relation.js';
import { RELATION_KINDS } from '../../lore/relation-kinds.js';
import { entriesNamedIn } from '../library/entries-named-in.js';
import type { Library } from '../library/library.js';

/** True where the words name someone whose tie to the entry a correction hides. Prose must not bring it back. */
export function namesHiddenTie(library: Library, entry: Entry, words: string): boolean {
  const pageless = [words, ...(words.match(/\p{Lu}[\p{L}\p{M}]+/gu) ?? [])].map(pagelessId);
  return [...entriesNamedIn(library, words, entry).map(({ id }) => id), ...pageless].some((other) =>
    RELATION_KINDS.some(
      (kind) =>
        library.hides({ source: entry.id, kind, target: other }) ||
        library.hides({ source: other, kind, target: entry.id }),
    ),
  );
}
