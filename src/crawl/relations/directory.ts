import { byProminence, type Deity } from '../../lore/deity.js';
import { foldName } from '../../lore/names.js';

/** Every deity of the index, by id and by what a text may call it. Each list has the best known first. */
export interface Directory {
  byId: Map<string, Deity>;
  named(name: string): Deity[];
  aliased(name: string): Deity[];
}

export function createDirectory(deities: Deity[]): Directory {
  const sorted = deities.toSorted(byProminence);
  return {
    byId: new Map(sorted.map((deity) => [deity.id, deity])),
    named: lookupBy(sorted, (deity) => [deity.name]),
    aliased: lookupBy(sorted, (deity) => deity.aliases),
  };
}

function lookupBy(deities: Deity[], namesOf: (deity: Deity) => string[]): (name: string) => Deity[] {
  const lists = new Map<string, Deity[]>();
  for (const deity of deities) {
    for (const key of new Set(namesOf(deity).map(nameKey))) lists.set(key, [...(lists.get(key) ?? []), deity]);
  }
  return (name) => lists.get(nameKey(name)) ?? [];
}

export function nameKey(name: string): string {
  // Most words are plain, and folding is the slowest step of reading them.
  return /^[A-Za-z]+$/.test(name) ? name.toLowerCase() : foldName(name).replace(/^the /, '');
}

export function shareCulture(a: Deity, b: Deity): boolean {
  return a.cultures.some((culture) => b.cultures.includes(culture));
}

/** Cultures whose writers tell the same stories under each other's names. */
const SHARED_LORE = [
  ['greek', 'roman', 'etruscan'],
  ['hindu', 'buddhist', 'jain'],
];

export function shareLore(a: Deity, b: Deity): boolean {
  const within = (cultures: string[]): boolean =>
    [a, b].every((deity) => deity.cultures.some((culture) => cultures.includes(culture)));
  return a.cultures.length === 0 || b.cultures.length === 0 || shareCulture(a, b) || SHARED_LORE.some(within);
}
