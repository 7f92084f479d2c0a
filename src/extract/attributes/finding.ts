import type { AttributeKind } from '../../lore/attribute.js';
import type { LinkedText } from '../article/article.js';

export interface Stated {
  kind: AttributeKind;
  value: string;
}

/** One statement of an attribute, and where it stands. */
export interface Finding extends Stated {
  quote: string;
  /** The infobox field or paragraph that holds the quote. */
  line: LinkedText;
  heading: string;
}
