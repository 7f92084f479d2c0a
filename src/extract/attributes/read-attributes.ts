import { ATTRIBUTE_KINDS, type Attribute } from '../../lore/attribute.js';
import type { Entry } from '../../lore/entry.js';
import type { Article } from '../article/article.js';

/** Gives the id of the entry that a linked title leads to, if it leads to one. */
export type ResolveLink = (title: string) => string | undefined;

/** What a page states of its own subject: its symbols, weapons, home and the like. */
export function readAttributes(article: Article, entry: Entry, resolveLink: ResolveLink): Attribute[] {
  return article.infobox.flatMap(({ key, text, valueStart, links }) => {
    const kind = ATTRIBUTE_KINDS.find((each) => each === key.replace(/s$/, ''));
    if (!kind) return [];
    const evidence = [{ quote: text, url: entry.url, page: entry.title }];
    return text
      .slice(valueStart)
      .replace(/ ?\([^()]*\)/g, '')
      .split(/,? and |[,;] /)
      .filter(Boolean)
      .map((value) => {
        const link = links.find(({ start, end }) => text.slice(start, end) === value);
        return { kind, value, entryId: link && resolveLink(link.target), evidence };
      });
  });
}
