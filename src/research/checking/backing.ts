import { stemmer } from 'stemmer';
import type { Entry } from '../../lore/entry.js';
import { findCultures, findRoles, withWiderCultures } from '../../lore/vocabulary.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import type { Library } from '../../search/library/library.js';
import { stemsOf } from '../../search/reading/stems.js';
import { foldedWords } from '../../text/tokens.js';
import { soundKey } from '../../text/transliteration.js';
import { splitWords } from '../../text/words.js';
import type { Workspace } from '../workspace.js';
import { numbersBorneBy } from './numbers.js';

/** What some texts bear out. All words are folded. */
export interface Backing {
  /** The stem of every word, and every one-word name of those whom the texts name. */
  stems: Set<string>;
  /** The stems of the telling words, with one for all the forms of a verb. */
  terms: Set<string>;
  /** Capitalised words and one-word names, for comparing other spellings with. */
  names: Set<string>;
  /** Not of aliases, as one may sound like another god's name. */
  sounds: Set<string>;
  /** The words of longer aliases, which may hold someone else's name: "Mother of A". */
  aliasWords: Set<string>;
  cultures: Set<string>;
  roles: Set<string>;
  numbers: Set<number>;
}

/** A cited text speaks for its page too, whose subject it may call only "he". */
export function backingOfSource(id: string, workspace: Workspace): Backing {
  const { sources, library } = workspace;
  const { title = '', quote = '' } = sources.get(id) ?? {};
  return backingOf([title, quote, ...sources.glossesOf(id)].join('.\n'), library, workspace.entryTitled(title));
}

export function backingOf(text: string, library: Library, owner?: Entry): Backing {
  const entries = [...(owner ? [owner] : []), ...entriesNamedIn(library, text, owner)];
  const aliases = entries.flatMap(({ name, aliases: others }) => [name, ...others]).map(foldedWords);
  const ownWords = entries.flatMap(({ name }) => foldedWords(name));
  const otherNames = [...ownWords, ...aliases.filter((words) => words.length === 1).flat()];
  const words = splitWords(text);
  const capitalised = words.filter((word) => !/^[\p{Ll}\p{N}]/u.test(word.text)).map(({ folded }) => folded);
  const cultures = [...findCultures(text).map(({ tag }) => tag), ...entries.flatMap((entry) => entry.cultures)];
  return {
    stems: new Set([...words.map(({ folded }) => folded), ...otherNames].map(stemmer)),
    terms: new Set(words.flatMap(({ folded }) => stemsOf(folded))),
    names: new Set([...capitalised, ...otherNames]),
    sounds: new Set([...capitalised, ...ownWords].map(soundKey)),
    aliasWords: new Set(aliases.flat()),
    cultures: new Set(withWiderCultures(cultures)),
    roles: new Set(findRoles(text).map(({ tag }) => tag)),
    numbers: numbersBorneBy(text),
  };
}

export function together(backings: Backing[]): Backing {
  const all = <Item>(part: (backing: Backing) => Set<Item>): Set<Item> =>
    new Set(backings.flatMap((one) => [...part(one)]));
  return {
    stems: all(({ stems }) => stems),
    terms: all(({ terms }) => terms),
    names: all(({ names }) => names),
    sounds: all(({ sounds }) => sounds),
    aliasWords: all(({ aliasWords }) => aliasWords),
    cultures: all(({ cultures }) => cultures),
    roles: all(({ roles }) => roles),
    numbers: all(({ numbers }) => numbers),
  };
}
