import { byProminence, type Entry } from '../../../lore/entry.js';
import { pantheonOf } from '../../../lore/vocabulary.js';
import { looksAlike, nameKey, spellingKey } from './spelling.js';

/** Every deity of the index, by id and by what a text may call it. Each list has the best known first. */
export interface Directory {
  byId: Map<string, Entry>;
  named(name: string): Entry[];
  aliased(name: string): Entry[];
  /** By its name in any transliteration. */
  spelledLike(name: string): Entry[];
  titled(title: string): Entry | undefined;
}

export function createDirectory(deities: Entry[]): Directory {
  const sorted = deities.toSorted(byProminence);
  const byTitle = new Map(sorted.map((deity) => [deity.title.toLowerCase(), deity]));
  const respelled = lookupBy(sorted, (deity) => [deity.name], spellingKey);
  const aliased = lookupBy(sorted, (deity) => deity.aliases, nameKey);
  return {
    byId: new Map(sorted.map((deity) => [deity.id, deity])),
    named: lookupBy(sorted, (deity) => [deity.name], nameKey),
    aliased,
    spelledLike: (name) => [...respelled(name), ...aliased(name).filter((deity) => looksAlike(name, deity.name))],
    titled: (title) => byTitle.get(title.toLowerCase()),
  };
}

function lookupBy(
  deities: Entry[],
  namesOf: (deity: Entry) => string[],
  keyOf: (name: string) => string,
): (name: string) => Entry[] {
  const lists = new Map<string, Entry[]>();
  for (const deity of deities) {
    for (const key of new Set(namesOf(deity).map(keyOf))) lists.set(key, [...(lists.get(key) ?? []), deity]);
  }
  return (name) => lists.get(keyOf(name)) ?? [];
}

export function shareCulture(a: Entry, b: Entry): boolean {
  return a.cultures.some((culture) => b.cultures.includes(culture));
}

/** Cultures whose writers tell the same stories under each other's names. */
const SHARED_LORE = [
  ['greek', 'roman', 'etruscan'],
  ['hindu', 'buddhist', 'jain'],
];

export function shareLore(a: Entry, b: Entry): boolean {
  const within = (cultures: string[]): boolean =>
    [a, b].every((deity) => deity.cultures.some((culture) => cultures.includes(culture)));
  return a.cultures.length === 0 || b.cultures.length === 0 || shareCulture(a, b) || SHARED_LORE.some(within);
}

/** One tag for all the deities that can be of one family. */
export function loreOf({ cultures }: Entry): string {
  return SHARED_LORE.find((lore) => cultures.some((culture) => lore.includes(culture)))?.[0] ?? pantheonOf(cultures);
}
