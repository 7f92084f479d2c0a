import type { AttributeKind } from '../../lore/attribute.js';
import type { LinkedText } from '../article/article.js';

/** One statement of an attribute. */
export interface Finding {
  kind: AttributeKind;
  value: string;
  quote: string;
  /** The infobox field or paragraph that holds the quote. */
  line: LinkedText;
  heading: string;
}
