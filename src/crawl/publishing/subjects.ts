import { foldName } from '../../text/names.js';
import type { EntryFacts } from '../reading/judge-page.js';
import type { Memory } from '../state/memory.js';
import type { PageInfo, Redirect } from '../wiki/page-source.js';
import { areTwins, type TitledProfile } from './twins.js';

/** One entry, under the page that lists name, or else the longest. The titles of any others are among its redirects. */
export interface Subject {
  page: PageInfo;
  facts: EntryFacts;
  redirects: Redirect[];
}

/** In order of title. */
export function findSubjects({ facts, lookups, redirects }: Memory): Subject[] {
  const all = [...facts.keys()].sort().flatMap((title) => {
    const [page, entry] = [lookups.get(title), facts.get(title)?.entry];
    return page && entry ? [{ page, facts: entry, redirects: redirects.get(title) ?? [] }] : [];
  });
  // A limited crawl can meet a moved page under its new title while it remembers the old one.
  const moved = new Set(all.flatMap((subject) => subject.redirects.map(({ title }) => title)));
  const kept = new Set<Subject>();
  const byName = new Map<string, Subject[]>();
  const isListed = ({ facts: { entries } }: Subject): number => Math.min(1, entries.length);
  for (const subject of all.toSorted((a, b) => isListed(b) - isListed(a) || b.page.bytes - a.page.bytes)) {
    if (moved.has(subject.page.title)) continue;
    const names = namesOf(subject);
    const twin = names
      .flatMap((name) => byName.get(name) ?? [])
      .find((other) => areTwins(titled(subject), titled(other)));
    if (twin) {
      absorb(twin, subject);
      continue;
    }
    kept.add(subject);
    for (const name of names) byName.set(name, [...(byName.get(name) ?? []), subject]);
  }
  return all.filter((subject) => kept.has(subject));
}

function absorb(kept: Subject, { page, facts, redirects }: Subject): void {
  const { profile } = kept.facts;
  const joined = (key: 'aliases' | 'cultures' | 'roles'): string[] => [
    ...new Set([...profile[key], ...facts.profile[key]]),
  ];
  kept.facts = {
    ...kept.facts,
    entries: [...kept.facts.entries, ...facts.entries],
    profile: { ...profile, aliases: joined('aliases'), cultures: joined('cultures'), roles: joined('roles') },
  };
  kept.redirects = [...kept.redirects, { title: page.title }, ...redirects];
}

function titled({ page, facts }: Subject): TitledProfile {
  return { title: page.title, ...facts.profile };
}

function namesOf({ facts: { profile } }: Subject): string[] {
  return [profile.name, ...profile.aliases].map(foldName);
}
