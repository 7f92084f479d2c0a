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

export const BATCH_SIZE = 50;

/** The API or a dump. A call takes at most `BATCH_SIZE` titles, and leaves out of its answer those that don't exist. */
export interface PageSource {
  /** The address of any page, with `$1` for its title. */
  urlPattern(): Promise<string>;
  lookUp(titles: string[]): Promise<Map<string, PageInfo>>;
  wikitext(titles: string[]): Promise<Map<string, string>>;
  redirectsTo(titles: string[]): Promise<Map<string, Redirect[]>>;
}
