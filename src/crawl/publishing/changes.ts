import type { Entry } from '../../lore/entry.js';
import type { Changes, CrawlReport } from '../crawler.js';
import type { Run } from '../survey/run.js';

export type AllChanges = Changes & Pick<CrawlReport, 'others'>;

export const NO_CHANGES: AllChanges = {
  added: [],
  changed: [],
  removed: [],
  others: { added: [], changed: [], removed: [] },
};

/** An entry whose type has changed is listed under its new one. */
export function compareEntries(old: Entry[], entries: Entry[], { before, now }: Run): AllChanges {
  const described = new Map(old.map((entry) => [entry.id, describe(entry, before)]));
  const ids = new Set(entries.map(({ id }) => id));
  const added = entries.filter(({ id }) => !described.has(id));
  const changed = entries.filter(
    (entry) => described.has(entry.id) && described.get(entry.id) !== describe(entry, now),
  );
  const removed = old.filter(({ id }) => !ids.has(id));
  const among = (isMeant: (entry: Entry) => boolean): Changes => {
    const titlesOf = (some: Entry[]): string[] =>
      some
        .filter(isMeant)
        .map(({ title }) => title)
        .sort();
    return { added: titlesOf(added), changed: titlesOf(changed), removed: titlesOf(removed) };
  };
  return { ...among(({ type }) => type === 'deity'), others: among(({ type }) => type !== 'deity') };
}

export function hasChanges({ others, ...deities }: AllChanges): boolean {
  return [...Object.values(deities), ...Object.values(others)].some((titles) => titles.length > 0);
}

/** Prominence is left out: it is a rank, which moves whenever any other entry does. */
function describe(
  { type, title, name, aliases, cultures, roles, gender, summary, image }: Entry,
  { facts }: Run['now'],
): string {
  const text = facts.get(title)?.entry?.textHash;
  return JSON.stringify([type, title, name, aliases, cultures, roles, gender, summary, image?.url, text]);
}
