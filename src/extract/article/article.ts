import type { AncientSource } from '../../lore/ancient-source.js';

/** A link in cleaned text: `text.slice(start, end)` is what it shows. */
export interface WikiLink {
  /** The title as linked, normalised, without its fragment; redirects are not resolved. */
  target: string;
  start: number;
  end: number;
}

/** Text free of markup, references and template scraps. */
export interface LinkedText {
  text: string;
  links: WikiLink[];
}

export interface Paragraph extends LinkedText {
  /** Unset for prose. */
  kind?: 'item' | 'row';
  /** How deeply an item is nested, from 1. */
  depth?: number;
  /** Those that cite an ancient text, each with the offset in `text` at which its mark stood. */
  footnotes?: { at: number; sources: AncientSource[] }[];
}

export interface Section {
  /** Empty for the lead. */
  heading: string;
  /** A list item or a table row is a paragraph of its own. */
  paragraphs: Paragraph[];
}

/** Its text is a whole line, such as "Parents: A and B", with the items of a list joined by commas. */
export interface InfoboxField extends LinkedText {
  /** The template's parameter in lower case, such as "parents" or "equivalent2". */
  key: string;
  /** Where the value starts in `text`, after the label. */
  valueStart: number;
}

/** A page as the rest of the crawler reads it. Plain JSON. */
export interface Article {
  title: string;
  shortDescription: string;
  /** In lower case, such as "deity"; empty without an infobox. */
  infoboxType: string;
  infobox: InfoboxField[];
  /** Without the sections that only hold references and links. */
  sections: Section[];
  /** What the opening paragraph sets in bold: by Wikipedia's custom, the subject's names. */
  boldNames?: string[];
  categories: string[];
  isDisambiguation: boolean;
  /** Which limit the page passed, if any, in words for the crawl's report. */
  cut?: string;
}

/** One place where a portal links to a page. */
export interface Listing {
  portal: string;
  /** From the outermost to the nearest. */
  headings: string[];
  /** The cleaned list item, table row or sentence that holds the link. */
  line: string;
  /** True when the link is what its item or row is about, and not a mention in another's description. */
  isEntry: boolean;
}
