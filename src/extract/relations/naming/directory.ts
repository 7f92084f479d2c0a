import { byProminence, type Entry } from '../../../lore/entry.js';
import { pantheonOf } from '../../../lore/vocabulary.js';
import type { Article, LinkedText } from '../../article/article.js';
import { isBeing } from './person.js';
import { groupKeys, looksAlike, nameKey, singularKey, spellingKey } from './spelling.js';

/** Every entry of the index, by id and by what a text may call it. Each list has the best known first. */
export interface Directory {
  byId: Pick<Map<string, Entry>, 'get'>;
  named(name: string): Entry[];
  aliased(name: string): Entry[];
  /** By its name in any transliteration. */
  spelledLike(name: string): Entry[];
  titled(title: string): Entry | undefined;
  /** By the group's name, or the word for one of its members. */
  groupsCalled(word: string): Entry[];
  /** Whether an entry's page holds these letters. It may have to load the page, so it is asked last. */
  mentions(id: string, text: string): boolean;
  /** Whether its bare name means this entry, whose page cannot list every relative. */
  isWellKnown(id: string): boolean;
}

/** The least prominence of a well-known entry. */
const WELL_KNOWN = 0.3;

export function createDirectory(entries: Entry[], mentions: Directory['mentions']): Directory {
  const sorted = entries.filter(({ isOverview }) => !isOverview).sort(byProminence);
  const byId = new Map(sorted.map((entry) => [entry.id, entry]));
  const byTitle = new Map(sorted.map((entry) => [entry.title.toLowerCase(), entry]));
  const respelled = lookupBy(sorted.filter(isBeing), (entry) => [entry.name], spellingKey);
  const aliased = lookupBy(sorted, (entry) => entry.aliases, nameKey);
  const groups = lookupBy(
    sorted.filter(({ type }) => type === 'group'),
    groupKeys,
    (key) => key,
  );
  return {
    byId,
    named: lookupBy(sorted, (entry) => [entry.name], nameKey),
    aliased,
    spelledLike: (name) => [...respelled(name), ...aliased(name).filter((entry) => looksAlike(name, entry.name))],
    titled: (title) => byTitle.get(title.toLowerCase()),
    groupsCalled: (word) => groups(singularKey(word)),
    mentions,
    isWellKnown: (id) => (byId.get(id)?.prominence ?? 0) >= WELL_KNOWN,
  };
}

export function articleMentions(article: Article, text: string): boolean {
  return textsOf(article).some((one) => one.text.includes(text));
}

export function textsOf(article: Article): LinkedText[] {
  return [...article.infobox, ...article.sections.flatMap(({ paragraphs }) => paragraphs)];
}

function lookupBy(
  entries: Entry[],
  namesOf: (entry: Entry) => string[],
  keyOf: (name: string) => string,
): (name: string) => Entry[] {
  const lists = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const key of new Set(namesOf(entry).map(keyOf))) lists.set(key, [...(lists.get(key) ?? []), entry]);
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
    [a, b].every((entry) => entry.cultures.some((culture) => cultures.includes(culture)));
  return a.cultures.length === 0 || b.cultures.length === 0 || shareCulture(a, b) || SHARED_LORE.some(within);
}

/** One tag for all the entries that can be of one family. */
export function loreOf({ cultures }: Entry): string {
  return SHARED_LORE.find((lore) => cultures.some((culture) => lore.includes(culture)))?.[0] ?? pantheonOf(cultures);
}
