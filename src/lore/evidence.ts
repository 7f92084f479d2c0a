import type { AncientSource } from './ancient-source.js';

export interface Evidence {
  /** An infobox field or a sentence, verbatim from the cleaned text. */
  quote: string;
  /** Links to the section that holds the quote. */
  url: string;
  /** Title of the page quoted. */
  page: string;
  /** Set when the page gives this as one version among several: whose ("Hesiod"), or "some accounts". */
  tradition?: string;
  /** The ancient texts that the quote or its footnotes name. Never empty, and absent before format 3. */
  ancientSources?: AncientSource[];
}

/** The `tradition` of a version that a page hedges without saying whose it is. */
export const SOME_ACCOUNTS = 'some accounts';
