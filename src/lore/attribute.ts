import type { Evidence } from './evidence.js';

export const ATTRIBUTE_KINDS = ['symbol', 'weapon', 'mount', 'animal', 'abode', 'birthplace', 'festival'] as const;
export type AttributeKind = (typeof ATTRIBUTE_KINDS)[number];

/** A stated fact of one entry, other than a tie. */
export interface Attribute {
  kind: AttributeKind;
  /** One thing, in the page's words: "thunderbolt". */
  value: string;
  /** Set where the value is itself an entry. */
  entryId?: string;
  /** Never empty; the best first. */
  evidence: Evidence[];
}
