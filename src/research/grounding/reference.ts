import type { IndexInfo } from '../../store/store.js';
import type { Source } from '../answer.js';

export const REFERENCE_STYLES = ['MLA', 'APA', 'Chicago'] as const;
export type ReferenceStyle = (typeof REFERENCE_STYLES)[number];

/** Which text of a page was read. `otherWiki` names its site where that is not Wikipedia. */
export type PageEdition = Pick<Source, 'revision' | 'accessed'> & Pick<IndexInfo, 'otherWiki'>;

type Cited = Pick<Source, 'title' | 'url'> & PageEdition;

const WIKIPEDIA = { name: 'Wikipedia', publisher: 'Wikimedia Foundation' };
const WORDNET = { name: 'WordNet 3.1', publisher: 'Princeton University' };
const WORDNET_HOST = 'en-word.net';
const MLA_MONTHS = 'Jan. Feb. Mar. Apr. May June July Aug. Sept. Oct. Nov. Dec.'.split(' ');
const LONG_DATE = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });

/** The address of the revision that was read. Without a revision, as in an older answer, the page's own. */
export function permanentLink({ url, revision }: Pick<Source, 'url' | 'revision'>): string {
  const link = revision ? URL.parse(url) : null;
  link?.searchParams.set('oldid', `${revision}`);
  return link?.href ?? url;
}

/** A line of plain text to paste, for the page as a whole. The index knows when it read a page, not when it was edited. */
export function referenceOf(source: Cited, style: ReferenceStyle): string {
  const { name, publisher } = siteOf(source);
  const link = permanentLink({ ...source, url: source.url.replace(/#.*/s, '') });
  const title = /[.?!]$/.test(source.title) ? source.title : `${source.title}.`;
  const day = source.accessed ? new Date(source.accessed) : undefined;
  switch (style) {
    case 'MLA': {
      const ending = day && ` Accessed ${day.getUTCDate()} ${MLA_MONTHS[day.getUTCMonth()]} ${day.getUTCFullYear()}.`;
      return `“${title}” ${[name, publisher, link].filter(Boolean).join(', ')}.${ending ?? ''}`;
    }
    case 'APA':
      return `${title} (n.d.). In ${name}. ${day ? `Retrieved ${LONG_DATE.format(day)}, from ` : ''}${link}`;
    case 'Chicago':
      return `${name}. “${title}” ${publisher ? `${publisher}. ` : ''}${day ? `Accessed ${LONG_DATE.format(day)}. ` : ''}${link}.`;
  }
}

function siteOf({ url, otherWiki }: Cited): { name: string; publisher?: string } {
  if (URL.parse(url)?.hostname === WORDNET_HOST) return WORDNET;
  return otherWiki ? { name: otherWiki } : WIKIPEDIA;
}
