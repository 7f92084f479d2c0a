import type { Entry } from '../../lore/entry.js';
import type { CrawlReport } from '../crawler.js';
import type { Run } from '../survey/run.js';

const TOLERATED_LOSS = 0.2;

export type Changes = Pick<CrawlReport, 'added' | 'changed' | 'removed'>;

/** Prominence is left out: it is a rank, which moves whenever any other deity does. */
export function compareDeities(old: Entry[], deities: Entry[], { before, now }: Run): Changes {
  const describe = (deity: Entry, { facts }: Run['now']): string => {
    const { title, name, aliases, cultures, roles, gender, summary } = deity;
    return JSON.stringify([title, name, aliases, cultures, roles, gender, summary, facts.get(title)?.deity?.textHash]);
  };
  const described = new Map(old.map((deity) => [deity.id, describe(deity, before)]));
  const ids = new Set(deities.map(({ id }) => id));
  const titlesOf = (some: Entry[]): string[] => some.map(({ title }) => title).sort();
  return {
    added: titlesOf(deities.filter(({ id }) => !described.has(id))),
    changed: titlesOf(
      deities.filter((deity) => described.has(deity.id) && described.get(deity.id) !== describe(deity, now)),
    ),
    removed: titlesOf(old.filter(({ id }) => !ids.has(id))),
  };
}

/** Why a result must not replace the index unasked, if it must not. */
export function lossWarning(lost: number, held: number, what: string): string | undefined {
  if (lost <= Math.max(1, held * TOLERATED_LOSS) && (lost < held || held === 0)) return undefined;
  return `The result would lose ${lost} of the index's ${held} ${what}, so the index was kept. If that is right, run "promptheon crawl --force".`;
}
