import { groupBy } from '../../base/group-by.js';
import type { Entry } from '../../lore/entry.js';
import { type Passage, passageId } from '../../lore/passage.js';
import { pagelessName, type Relation, relationKey } from '../../lore/relation.js';
import type { Knowledge } from '../../store/knowledge.js';
import { foldName } from '../../text/names.js';
import { soundKey } from '../../text/transliteration.js';
import { type Edition, publishEdition } from '../publishing/edition.js';
import type { Publisher } from '../publishing/publisher.js';

/** Ranks a gloss's account of a child's parents after any that the child's page gives. */
const LAST_ACCOUNT = 99;

/** The entry of the stage that a name means, beside one whose cultures are given. */
type Finder = (names: string[], cultures: string[]) => Entry | undefined;

/** Publishes what a first crawl has so far, along with the starter set and whatever vectors are at hand. */
export function publishStage(
  publisher: Publisher,
  read: Edition,
  starter: Knowledge,
  lacks: 'pages' | 'vectors',
): Promise<void> {
  const stage = withStarterSet(read, starter);
  const starterEntries = stage.entries.length - read.entries.length;
  return publishEdition(publisher, stage, { partial: { lacks, starterEntries } });
}

/**
 * The pages read so far, with all that the starter set knows besides. A page replaces the starter entry of its name and
 * culture, and takes over its other names, roles, gloss and relations.
 */
export function withStarterSet(read: Edition, starter: Knowledge): Edition {
  const entries = new Map(read.entries.map((entry) => [entry.id, entry]));
  const findPage = finderOf(read.entries);
  const idOf = new Map<string, string>();
  const kept: Entry[] = [];
  for (const old of starter.entries) {
    const page = entries.get(findPage([old.name, ...old.aliases], old.cultures)?.id ?? '');
    const entry = page ? enriched(page, old) : { ...old, id: entries.has(old.id) ? `${old.id}-wordnet` : old.id };
    if (!page) kept.push(entry);
    entries.set(entry.id, entry);
    idOf.set(old.id, entry.id);
  }

  const findKept = finderOf(kept);
  const relations = new Map<string, Relation>();
  const add = (relation: Relation, find: Finder): void => {
    const linked = withEntriesForNames(relation, find, entries);
    if (linked.source !== linked.target && !relations.has(relationKey(linked)))
      relations.set(relationKey(linked), linked);
  };
  for (const relation of read.relations) add(relation, findKept);
  // Two sources' parents of one child would read as one account.
  const children = new Set(read.relations.filter(({ type }) => type === 'parent').map(({ target }) => target));
  for (const relation of starter.relations) {
    const [source, target] = [
      idOf.get(relation.source) ?? relation.source,
      idOf.get(relation.target) ?? relation.target,
    ];
    const isRival = relation.type === 'parent' && children.has(target);
    add({ ...relation, source, target, ...(isRival && { accounts: [LAST_ACCOUNT], support: 0 }) }, findPage);
  }

  const glosses = groupBy(starter.passages, ({ entryId }) => idOf.get(entryId));
  return {
    otherWiki: read.otherWiki,
    entries: [...entries.values()],
    relations: [...relations.values()],
    passagesOf: (entry) => withGlosses(entry.id, read.passagesOf(entry), glosses.get(entry.id) ?? []),
  };
}

function enriched(page: Entry, old: Entry): Entry {
  const names = new Set([page.name, ...page.aliases].map(foldName));
  return {
    ...page,
    aliases: [...page.aliases, ...[old.name, ...old.aliases].filter((name) => !names.has(foldName(name)))],
    cultures: [...new Set([...page.cultures, ...old.cultures])],
    roles: [...new Set([...page.roles, ...old.roles])],
    // A page's own is a rank among the few pages read so far.
    prominence: Math.max(page.prominence, old.prominence),
  };
}

/** An entry's own name counts for more than its aliases. */
function finderOf(entries: Entry[]): Finder {
  const keyOf = (name: string): string => soundKey(foldName(name));
  const indexBy = (namesOf: (entry: Entry) => string[]): Map<string, Entry[]> => {
    const index = new Map<string, Entry[]>();
    for (const entry of entries)
      for (const key of namesOf(entry).map(keyOf)) if (!index.get(key)?.push(entry)) index.set(key, [entry]);
    return index;
  };
  const [byName, byAlias] = [indexBy(({ name }) => [name]), indexBy(({ aliases }) => aliases)];
  return (names, cultures) => {
    const keys = names.map(keyOf);
    const namesakes = [...keys.flatMap((key) => byName.get(key) ?? []), ...(byAlias.get(keys[0] ?? '') ?? [])];
    return (
      namesakes.find((entry) => entry.cultures.some((culture) => cultures.includes(culture))) ??
      namesakes.find((entry) => entry.cultures.length === 0 || cultures.length === 0)
    );
  };
}

/** A relative whom one source has only by name may be an entry of the other. */
function withEntriesForNames(relation: Relation, find: Finder, entries: Map<string, Entry>): Relation {
  const resolve = (end: string, other: string): string => {
    const name = pagelessName(end);
    return (name && find([name], entries.get(other)?.cultures ?? [])?.id) ?? end;
  };
  return {
    ...relation,
    source: resolve(relation.source, relation.target),
    target: resolve(relation.target, relation.source),
  };
}

function withGlosses(entryId: string, passages: Passage[], glosses: Passage[]): Passage[] {
  const after = glosses.map((gloss, at) => {
    const position = passages.length + at;
    return { ...gloss, id: passageId(entryId, position), entryId, position, section: position > 0 ? 'WordNet' : '' };
  });
  return [...passages, ...after];
}
