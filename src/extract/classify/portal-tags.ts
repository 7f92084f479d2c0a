import { findCultures, findRoles } from '../../lore/vocabulary.js';
import type { Listing } from '../article/article.js';

export interface Tags {
  cultures: string[];
  roles: string[];
}

/** A model's tags for portals whose titles do not say what they list, by title. */
export type PortalTags = Readonly<Record<string, Tags>>;

/** What the portals say of a page. A mere mention says nothing: a list of one culture links to another's gods. */
export function listedTags(listings: Listing[], portalTags: PortalTags = {}): Tags {
  const entries = listings.filter(({ isEntry }) => isEntry);
  const tagsOf = (kind: keyof Tags, find: typeof findRoles): string[] =>
    entries.flatMap(({ portal, headings }) => {
      const found = [...headings.toReversed(), portal].flatMap((text) => find(text).map(({ tag }) => tag));
      return [...new Set([...found, ...(portalTags[portal]?.[kind] ?? [])])];
    });
  return { cultures: tagsOf('cultures', findCultures), roles: tagsOf('roles', findRoles) };
}
