import type { Bookmark } from '../lore/bookmark.js';

// Relative to the site's home, which every page names as its base, so that the site can live under a path.

export const answerPath = (key: string): string => `answers/${key}`;
export const entryPath = (id: string): string => `entries/${encodeURIComponent(id)}`;
export const pantheonPath = (culture: string): string => `pantheons/${encodeURIComponent(culture)}`;
export const chainPath = (from: string, to: string): string =>
  `chains/${encodeURIComponent(from)}/${encodeURIComponent(to)}`;
export const comparePath = (first: string, second: string): string =>
  `compare/${encodeURIComponent(first)}/${encodeURIComponent(second)}`;
export const readPath = (id: string): string => `${entryPath(id)}/read`;

/** Of the element on a reading page at which a link opens. */
export const PLACE_ID = 'here';

export function bookmarkPath({ entryId, section, position, sentence }: Bookmark): string {
  const place = new URLSearchParams({ section, position: `${position}`, sentence: `${sentence}` });
  return `${readPath(entryId)}?${place}#${PLACE_ID}`;
}

/** By its opening words, which outlast a crawl that moves the passages. */
export function quotePath(id: string, section: string, quote: string): string {
  const [opening = ''] = /[^…\n]{1,120}/u.exec(quote) ?? [];
  return `${readPath(id)}?${new URLSearchParams({ section, quote: opening.trim() })}#${PLACE_ID}`;
}
