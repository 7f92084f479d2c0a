import type { Deity } from '../../lore/deity.js';
import { foldName } from '../../lore/names.js';
import { pantheonOf } from '../../lore/vocabulary.js';
import type { Library } from './library.js';
import { isEnglishWord } from './spelling.js';

const CAPITALISED_RUN = /\p{Lu}[\p{L}\p{M}ʿʾ]*(?:[ -]\p{Lu}[\p{L}\p{M}]*)*/gu;

/** The deities that edited prose names, in order. Among namesakes, the one of the `context` deity's pantheon wins. */
export function deitiesNamedIn(library: Library, text: string, context?: Deity): Deity[] {
  const bearerOf = (name: string): Deity | undefined => {
    const folded = foldName(name);
    const bearers = library.catalog.names.exact(folded);
    const plausible = isEnglishWord(folded) ? bearers.filter((deity) => foldName(deity.name) === folded) : bearers;
    const pantheon = context && pantheonOf(context.cultures);
    return plausible.find((deity) => pantheonOf(deity.cultures) === pantheon) ?? plausible[0];
  };
  const named = [...text.matchAll(CAPITALISED_RUN)].flatMap(
    ([run]) => bearerOf(run) ?? run.split(/[ -]/).map(bearerOf),
  );
  return [...new Set(named.filter((deity) => deity !== undefined))];
}
