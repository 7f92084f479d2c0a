import { crc32 } from 'node:zlib';
import type { Listing } from '../../extract/article/article.js';
import { normalizeTitle } from '../../extract/article/expand.js';
import { type ListedLink, readListings } from '../../extract/article/listings.js';
import { parseArticle } from '../../extract/article/parse-article.js';
import { classifyPage } from '../../extract/classify/classify-page.js';
import {
  isIndexTitle,
  isListTitle,
  isOffLimits,
  mayNameDeities,
  namesDeities,
  speaksOfDeities,
} from '../survey/title-rules.js';

const MAX_LINE = 300;
/** Enough of a line to tell what it says of a page that it only mentions. */
const MAX_MENTION_LINE = 160;
const MAX_LINKS = 6000;
const LINK = /\[\[([^[\]|\n]{1,255})(?:\|([^[\]\n]{0,255}))?\]\]/g;
const POINTER = /\{\{\s*(?:main(?: article| list)?|see also|further)\s*\|([^{}]{1,1000})\}\}/gi;
/** A whole page, or one section of it, shown as part of this one. */
const TRANSCLUSION =
  /\{\{\s*(?:(?:#(?:lst[hx]?|section(?:-[hx])?))?:([^{}|]{1,255})[|}]|excerpt\s*\|([^{}|=#]{1,255})(?:#|\|\s*(?:(?:section|fragment)\s*=|[^{}|=]{1,255}[|}])))/gi;

export interface Portal {
  stamp: string;
  /** Of the wikitext. */
  checksum?: number;
  /** What was left unread of a page that passes a limit, in words for the report. */
  cut?: string;
  links: { target: string; listing: Listing }[];
  /** Pages that may be portals themselves. `isPromised` when the link's own words say that deities are there. */
  onward: { target: string; isPromised: boolean }[];
}

export function readPortal({ title, wikitext, stamp }: { title: string; wikitext: string; stamp: string }): Portal {
  const checksum = crc32(wikitext);
  // An index also links straight to the odd deity, whose page is no portal.
  if (!isListTitle(title) && classifyPage(parseArticle(title, wikitext), []).type === 'deity')
    return { stamp, checksum, links: [], onward: [] };

  const isIndex = isIndexTitle(title);
  const page = readListings(title, wikitext);
  const listed = page.links
    .filter(({ listing }) => !listing.headings.some(isOffLimits))
    .filter(({ listing }) => isListTitle(title) || namesDeities(title) || isAboutDeities(listing));
  const links = listed.slice(0, MAX_LINKS).map(({ target, listing }) => {
    const isEntry = listing.isEntry && !isIndex;
    return {
      target,
      listing: { ...listing, isEntry, line: listing.line.slice(0, isEntry ? MAX_LINE : MAX_MENTION_LINE) },
    };
  });

  const cut = listed.length > MAX_LINKS ? `only its first ${MAX_LINKS.toLocaleString('en')} links were read` : page.cut;
  return { stamp, checksum, links, onward: onwardLinks(wikitext, listed, isIndex), ...(cut && { cut }) };
}

/** An article on a religion links to everything; only its lists, and what it says of deities, are of use. */
function isAboutDeities({ isEntry, line, headings }: Listing): boolean {
  return isEntry || [line, ...headings].some(speaksOfDeities);
}

/** From the raw text, since lists point to one another in hatnotes and under "See also", which cleaning drops. */
function onwardLinks(wikitext: string, listed: ListedLink[], isIndex: boolean): Portal['onward'] {
  const linked = [...wikitext.matchAll(LINK)].map(([, target = '', label = '']) => ({ target, label }));
  const pointed = [...wikitext.matchAll(POINTER)]
    .flatMap(([, targets = '']) => targets.split('|'))
    .filter((target) => !target.includes('='))
    .map((target) => ({ target, label: '' }));

  // Whatever an index lists may be a portal, whatever its title.
  const items = isIndex ? listed.filter(({ isProse }) => !isProse) : [];
  const onward = new Map(items.map(({ target }) => [target, false]));
  for (const link of [...linked, ...pointed, ...listed.map(({ target }) => ({ target, label: '' }))]) {
    const target = normalizeTitle(link.target);
    if (namesDeities(target) || (isIndex && namesDeities(link.label))) onward.set(target, true);
    else if (mayNameDeities(target) && !onward.has(target)) onward.set(target, false);
  }
  for (const [, whole, excerpted] of wikitext.matchAll(TRANSCLUSION))
    onward.set(normalizeTitle(whole ?? excerpted ?? ''), true);
  return [...onward]
    .filter(([target]) => target && !isOffLimits(target))
    .map(([target, isPromised]) => ({ target, isPromised }));
}
