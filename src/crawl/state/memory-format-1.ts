import type { PageFacts } from '../reading/judge-page.js';

type Format1Facts = Omit<PageFacts, 'entry' | 'categories'> & { deity?: PageFacts['entry'] };

/** Format 1 knew only deities. Its facts serve until their pages are read again, and where a page cannot be fetched. */
export function migrateFacts({ deity, ...facts }: Format1Facts): PageFacts {
  return { ...facts, categories: [], entry: deity && { ...deity, profile: { ...deity.profile, type: 'deity' } } };
}
