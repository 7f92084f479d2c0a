import { distance } from 'fastest-levenshtein';
import type { EntryType } from '../../lore/entry.js';
import type { Synset, WordNet } from '../../text/wordnet.js';

/** One entry as WordNet has it. */
export interface StarterEntry {
  type: EntryType;
  name: string;
  aliases: string[];
  synset: Synset;
  /** The classes above it, the nearest first. */
  classes: string[];
  /** Names that WordNet lists apart, as epithets of this deity. */
  epithets: string[];
}

/** An alias that is another entry's name or an everyday word would answer to the wrong questions. */
export function withDistinctAliases(entries: StarterEntry[], rivals: StarterEntry[], wordNet: WordNet): StarterEntry[] {
  const names = new Set(rivals.map(({ name }) => name));
  const isDistinct = (alias: string, name: string): boolean =>
    isCapitalised(alias) &&
    !names.has(alias) &&
    (isRespelling(alias, name) || !wordNet.sensesOf(alias).some(({ lemmas }) => lemmas.includes(alias.toLowerCase())));
  return entries.map((entry) => ({
    ...entry,
    aliases: [...entry.aliases, ...entry.epithets].filter((alias) => isDistinct(alias, entry.name)),
  }));
}

export function isCapitalised(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

function isRespelling(alias: string, name: string): boolean {
  return alias.length > 4 && distance(alias, name) <= 1;
}
