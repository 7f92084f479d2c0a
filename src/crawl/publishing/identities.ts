import { entryId } from '../../lore/entry.js';
import type { Memory } from '../state/memory.js';
import type { Subject } from './subjects.js';

/** An entry keeps its id through a rename, and a new one never takes an id that the last index used. */
export function assignIds(subjects: Subject[], before: Memory['identities']): Memory['identities'] {
  const identities: Memory['identities'] = new Map();
  const unclaimed = new Map(before);
  const titleOfPage = new Map([...before].map(([title, { pageId }]) => [pageId, title]));
  const titles = new Set(subjects.map(({ page }) => page.title));

  // From the surest sign to the weakest. Page numbers alone can mislead: a dump may number its pages differently.
  const formerTitles: ((subject: Subject) => (string | undefined)[])[] = [
    ({ page }) => (before.get(page.title)?.pageId === page.pageId ? [page.title] : []),
    ({ page }) =>
      [titleOfPage.get(page.pageId)].filter((title) => title && !titles.has(title) && !before.has(page.title)),
    ({ page }) => [page.title],
    ({ redirects }) => redirects.filter(({ fragment }) => !fragment).map(({ title }) => title),
  ];
  for (const candidatesOf of formerTitles) {
    for (const subject of subjects.filter(({ page }) => !identities.has(page.title))) {
      const former = candidatesOf(subject).find((title) => title && unclaimed.has(title));
      const id = former && unclaimed.get(former)?.id;
      if (!id) continue;
      unclaimed.delete(former);
      identities.set(subject.page.title, { id, pageId: subject.page.pageId });
    }
  }

  const taken = new Set([...before.values()].map(({ id }) => id));
  const newcomers = subjects.filter((subject) => !identities.has(subject.page.title));
  // Where two titles fold alike, a deity gets the plain id.
  const isDeity = ({ facts }: Subject): number => Number(facts.profile.type === 'deity');
  for (const { page } of newcomers.sort((a, b) => isDeity(b) - isDeity(a))) {
    const stem = entryId(page.title) || 'entry';
    let id = stem;
    for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
    taken.add(id);
    identities.set(page.title, { id, pageId: page.pageId });
  }
  return identities;
}
