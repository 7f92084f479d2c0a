import { kindsIn } from './definition.js';
import { isDeityCategory, isRealPersonCategory, isRuledOutByTitle } from './metadata.js';

export interface PageMetadata {
  title: string;
  /** With or without the "Category:" prefix. */
  categories: string[];
  shortDescription?: string;
  /** In bytes. */
  length?: number;
}

const SHORTEST_DEFINITION = 15;
const MYTHIC =
  /god|deit|divin|myth|legend|folklore|religio|spirit|personif|demon|nymph|hindu|buddh|shinto|tao|pagan|vodou|epithet|avatar|forms of|offspring|children of|ancient/i;
const UPKEEP =
  /\b(?:articles?|pages|wikipedia|wikidata|CS1|use \w+|short description|template|stubs|commons|redirects?)\b/i;
/** With fewer, a deity's page may simply be badly filed. */
const ENOUGH_CATEGORIES = 3;

/** False only when the metadata alone shows that the page's text need not be fetched. Missing metadata shows nothing. */
export function mayBeDeity({ title, categories, shortDescription = '', length }: PageMetadata): boolean {
  if (isRuledOutByTitle(title) || (length !== undefined && length < SHORTEST_DEFINITION)) return false;
  const topics = categories.map((name) => name.replace(/^Category:/, '')).filter((name) => !UPKEEP.test(name));
  const kinds = kindsIn(shortDescription);
  if (kinds.includes('deity') || topics.some(isDeityCategory)) return true;
  if (topics.some(isRealPersonCategory)) return false;
  if ([title, shortDescription, ...categories].some((text) => MYTHIC.test(text))) return true;
  return topics.length < (kinds[0] === 'thing' ? 1 : ENOUGH_CATEGORIES);
}
