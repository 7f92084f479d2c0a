import { foldName } from '../../lore/names.js';
import type { DeityFacts } from '../reading/judge-page.js';
import type { Memory } from '../state/memory.js';
import type { PageInfo, Redirect } from '../wiki/page-source.js';

const LEAST_LIKENESS = 0.5;

/** One deity, under the best of its pages. The titles of any others are among its redirects. */
export interface Subject {
  page: PageInfo;
  facts: DeityFacts;
  redirects: Redirect[];
}

/** In order of title. */
export function findSubjects({ facts, lookups, redirects }: Memory): Subject[] {
  const all = [...facts.keys()].sort().flatMap((title) => {
    const [page, deity] = [lookups.get(title), facts.get(title)?.deity];
    return page && deity ? [{ page, facts: deity, redirects: redirects.get(title) ?? [] }] : [];
  });
  // A limited crawl can meet a moved page under its new title while it remembers the old one.
  const moved = new Set(all.flatMap((subject) => subject.redirects.map(({ title }) => title)));
  const kept = new Set<Subject>();
  const byName = new Map<string, Subject[]>();
  for (const subject of all.toSorted((a, b) => b.page.bytes - a.page.bytes)) {
    if (moved.has(subject.page.title)) continue;
    const names = namesOf(subject);
    const twin = names.flatMap((name) => byName.get(name) ?? []).find((other) => areOneDeity(subject, other));
    if (twin) {
      twin.redirects = [...twin.redirects, { title: subject.page.title }, ...subject.redirects];
      continue;
    }
    kept.add(subject);
    for (const name of names) byName.set(name, [...(byName.get(name) ?? []), subject]);
  }
  return all.filter((subject) => kept.has(subject));
}

function namesOf({ facts: { profile } }: Subject): string[] {
  return [profile.name, ...profile.aliases].map(foldName);
}

/** Namesakes are common, even within one culture, so two pages must also say much the same. */
function areOneDeity(a: Subject, b: Subject): boolean {
  const [first, second] = [a.facts.profile, b.facts.profile];
  const sharesName = namesOf(a).includes(foldName(second.name)) || namesOf(b).includes(foldName(first.name));
  const gendersClash = first.gender !== second.gender && ![first.gender, second.gender].includes('unknown');
  if (!sharesName || gendersClash || first.cultures[0] !== second.cultures[0]) return false;
  return likeness(first.summary, second.summary) >= LEAST_LIKENESS;
}

function likeness(a: string, b: string): number {
  const wordsOf = (text: string): Set<string> =>
    new Set(
      foldName(text)
        .split(' ')
        .filter((word) => word.length > 3),
    );
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared / (first.size + second.size - shared || 1);
}
