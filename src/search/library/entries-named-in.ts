import type { Entry } from '../../lore/entry.js';
import { pantheonOf } from '../../lore/vocabulary.js';
import { foldName } from '../../text/names.js';
import { isEnglishWord } from '../../text/spelling.js';
import type { Library } from './library.js';

/** `text.slice(start, end)` is the name. */
export interface Naming {
  deity: Entry;
  start: number;
  end: number;
}

const CAPITALISED_RUN = /\p{Lu}[\p{L}\p{M}ʿʾ]*(?:[ -]\p{Lu}[\p{L}\p{M}]*)*/gu;

/** The deities that edited prose names, in order. */
export function entriesNamedIn(library: Library, text: string, context?: Entry): Entry[] {
  return [...new Set(namingsIn(library, text, context).map(({ deity }) => deity))];
}

/** Among namesakes, the one of the `context` deity's pantheon wins. */
export function namingsIn(library: Library, text: string, context?: Entry): Naming[] {
  const namingOf = (name: string, start: number): Naming | undefined => {
    const folded = foldName(name);
    const bearers = library.catalog.names.exact(folded);
    if (bearers.length === 0) return undefined;
    const plausible = isEnglishWord(folded) ? bearers.filter((deity) => foldName(deity.name) === folded) : bearers;
    const pantheon = context && pantheonOf(context.cultures);
    const deity = plausible.find((bearer) => pantheonOf(bearer.cultures) === pantheon) ?? plausible[0];
    return deity && { deity, start, end: start + name.length };
  };
  return [...text.matchAll(CAPITALISED_RUN)].flatMap(
    ({ 0: run, index }) =>
      namingOf(run, index) ??
      // Of two names in a row, the lesser is an epithet.
      [...run.matchAll(/[^ -]+/g)]
        .flatMap((word) => namingOf(word[0], index + word.index) ?? [])
        .sort((a, b) => b.deity.prominence - a.deity.prominence)
        .slice(0, 1),
  );
}
