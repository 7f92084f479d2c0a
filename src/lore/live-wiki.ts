export interface LivePage {
  title: string;
  url: string;
  /** Cleaned text; the lead comes first and has an empty heading. */
  sections: { heading: string; text: string; url: string }[];
}

/** Wikipedia as it is now, for what the index does not hold. */
export interface LiveWiki {
  search(query: string, signal: AbortSignal): Promise<{ title: string; snippet: string }[]>;
  /** Follows redirects; undefined for a page that does not exist. */
  read(title: string, signal: AbortSignal): Promise<LivePage | undefined>;
}
