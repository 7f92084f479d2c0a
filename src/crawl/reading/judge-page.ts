import { hash } from 'node:crypto';
import type { EmbeddingDocument } from '../../base/embedder.js';
import type { Article, Listing } from '../../extract/article/article.js';
import { parseArticle } from '../../extract/article/parse-article.js';
import { toPassages } from '../../extract/article/passages.js';
import { isCategoryWorthFollowing } from '../../extract/classify/categories.js';
import { classifyPage } from '../../extract/classify/classify-page.js';
import { readCultures } from '../../extract/classify/culture-tags.js';
import { speaksOfMyth } from '../../extract/classify/metadata.js';
import type { PortalTags } from '../../extract/classify/portal-tags.js';
import { type Profile, readProfile } from '../../extract/classify/profile.js';
import { findCultures, withWiderCultures } from '../../lore/vocabulary.js';
import { passageDocument } from '../../store/documents.js';
import { type Packed, pack, unpack } from '../state/packing.js';
import { leadsFrom, meaningsOf } from './leads.js';

const EXCERPT_LENGTH = 500;
const OPENING_LENGTH = 120;

/** All that bears on a verdict, besides the page itself. */
export interface Grounds {
  listings: Listing[];
  borrowed: Listing[];
  portalTags: PortalTags;
  /** A model said that it is a deity, which settles a doubtful page only. */
  isAccepted: boolean;
}

export interface PageToJudge {
  title: string;
  content: string | Packed<Article>;
  revision: number;
  stamp: string;
  checksum?: number;
  grounds: Grounds;
  groundsKey: string;
}

export interface EntryFacts {
  profile: Profile;
  /** The one that was read, which lags the wiki's while a page cannot be fetched. */
  revision: number;
  textHash: string;
  /** Where portals have it as an entry, without their words. */
  entries: Listing[];
}

/** The little that is remembered of every page read. */
export interface PageFacts {
  stamp: string;
  /** Of the wikitext. */
  checksum?: number;
  groundsKey: string;
  entry?: EntryFacts;
  /** The start of a doubtful page, for a model to judge. */
  excerpt?: string;
  /** The titles that an entry's page leads to, the most promising first, or a disambiguation page's meanings. */
  leads: string[];
  /** Its categories that are worth listing. */
  categories: string[];
  /** What was left unread of a page that passes a limit, in words for the report. */
  cut?: string;
  isDisambiguation?: boolean;
  /** No entry, yet what a list of myths meant: a page of namesakes, say. */
  isMythic?: boolean;
}

export interface Judgement {
  facts: PageFacts;
  article?: Packed<Article>;
  documents: EmbeddingDocument[];
}

export function judgePage({ title, content, revision, stamp, checksum, grounds, groundsKey }: PageToJudge): Judgement {
  const article = typeof content === 'string' ? parseArticle(title, content) : unpack(content);
  const categories = article.categories.filter(isCategoryWorthFollowing);
  const known = { stamp, checksum, groundsKey, categories, cut: article.cut };
  if (article.isDisambiguation)
    return { facts: { ...known, leads: meaningsOf(article), isDisambiguation: true }, documents: [] };

  const listings = [...grounds.listings, ...meantFor(article, grounds.borrowed)];
  const { isDoubtful, type: found } = classifyPage(article, listings, grounds.portalTags);
  const type = isDoubtful && grounds.isAccepted ? 'deity' : found;
  const lead = article.sections[0]?.paragraphs.map(({ text }) => text).join(' ') ?? '';
  const excerpt = isDoubtful && !grounds.isAccepted ? lead.slice(0, EXCERPT_LENGTH) : undefined;
  if (!type) {
    const isMythic = speaksOfMyth(`${article.shortDescription} ${lead.slice(0, OPENING_LENGTH)}`);
    const leads = isMythic ? meaningsOf(article) : [];
    return { facts: { ...known, leads, excerpt, isMythic }, documents: [] };
  }

  const profile = readProfile(article, type, listings, grounds.portalTags);
  const entry = {
    profile,
    revision,
    textHash: hash('sha1', JSON.stringify(article), 'base64url'),
    entries: listings.filter(({ isEntry }) => isEntry).map((listing) => ({ ...listing, line: '' })),
  };
  const facts = { ...known, entry, excerpt, leads: leadsFrom(article, type) };
  // An article that is judged again was packed and sent for embedding when it was read.
  if (typeof content !== 'string') return { facts, article: content, documents: [] };
  return {
    facts,
    article: pack(article),
    documents: toPassages(article, { id: '', url: '' }).map((passage) => passageDocument(passage, profile)),
  };
}

/** A namesake's listing is this page's too, unless the two speak of different cultures. */
function meantFor(article: Article, borrowed: Listing[]): Listing[] {
  if (borrowed.length === 0) return [];
  const own = readCultures(article, []);
  return borrowed.filter(({ portal, headings }) => {
    const named = findCultures([portal, ...headings].join('. ')).map(({ tag }) => tag);
    const isNarrower = own.slice(0, 1).some((tag) => withWiderCultures(named).includes(tag));
    return own.length === 0 || named.length === 0 || isNarrower || named.some((tag) => own.includes(tag));
  });
}
