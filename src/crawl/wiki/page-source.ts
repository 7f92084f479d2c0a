import type { Site } from './site.js';

/** What a title leads to, known without fetching any text. */
export interface PageInfo {
  /** After redirects. */
  title: string;
  pageId: number;
  revision: number;
  /** Of the wikitext. */
  bytes: number;
  /** Set when a redirect leads into a section. */
  fragment?: string;
  /** The short description, on wikis that have them. */
  description?: string;
}

export interface Redirect {
  title: string;
  fragment?: string;
}

/** A freely licensed lead image. */
export interface PageImage {
  thumbnailUrl: string;
  /** Without "File:". */
  file: string;
}

/** What can change about a page while its revision stays the same. */
export interface PageExtras {
  redirects: Redirect[];
  /** Null where the page has none; absent where the source cannot tell. */
  image?: PageImage | null;
}

export interface CategorySize {
  pages: number;
  subcategories: number;
}

/** Articles by title, and subcategories by name. */
export interface CategoryMembers {
  titles: string[];
  subcategories: string[];
}

export const BATCH_SIZE = 50;
export const CATEGORY_PREFIX = 'Category:';
export const CATEGORY_NAMESPACE = 14;

export function categoryName(title: string): string {
  return title.slice(title.indexOf(':') + 1);
}

/**
 * The API or a dump. A call takes at most `BATCH_SIZE` titles, and leaves out of its answer those that don't exist.
 * Categories go by their names, without the prefix.
 */
export interface PageSource {
  site(): Promise<Site>;
  lookUp(titles: string[]): Promise<Map<string, PageInfo>>;
  wikitext(titles: string[]): Promise<Map<string, string>>;
  extras(titles: string[]): Promise<Map<string, PageExtras>>;
  categorySizes(names: string[]): Promise<Map<string, CategorySize>>;
  /** The API takes a request for each category. */
  categoryMembers(names: string[]): Promise<Map<string, CategoryMembers>>;
  /** CRC-32 of a page's wikitext. Only a dump has it, where a page may have been edited without a new revision. */
  checksumOf?(title: string): number | undefined;
}
