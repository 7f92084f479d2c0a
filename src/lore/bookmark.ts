/** A place in an entry's page, from which a reply can go on. */
export interface Bookmark {
  entryId: string;
  /** The entry's name, where bookmarks of several pages are offered together. */
  page?: string;
  /** The heading there, which finds the place again after a crawl has moved the passages. Empty for the lead. */
  section: string;
  /** Of the passage. */
  position: number;
  /** How many of that passage's sentences come before the place. */
  sentence: number;
}
