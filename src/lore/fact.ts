import type { Attribute, AttributeKind } from './attribute.js';
import type { EntryType } from './entry.js';
import type { Evidence } from './evidence.js';
import { pagelessId, type Relation } from './relation.js';
import { natureOf } from './relation-kinds.js';

/** An edge from an entry to something said of it, so that a picture can show an answer that has no page. */
export interface Fact extends Relation {
  /** The type of the target's node, where the target is no entry. */
  valueType: EntryType;
}

const ATTRIBUTE_EDGES: Record<AttributeKind, { label: string; valueType: EntryType }> = {
  symbol: { label: 'symbol', valueType: 'object' },
  weapon: { label: 'wields', valueType: 'object' },
  mount: { label: 'rides', valueType: 'creature' },
  animal: { label: 'sacred animal', valueType: 'creature' },
  abode: { label: 'dwells in', valueType: 'place' },
  birthplace: { label: 'born in', valueType: 'place' },
  festival: { label: 'festival', valueType: 'story' },
};

export function attributeFact(subjectId: string, { kind, value, entryId, evidence }: Attribute): Fact {
  const { label, valueType } = ATTRIBUTE_EDGES[kind];
  return { ...statedFact(subjectId, label, entryId ?? pagelessId(value), evidence), valueType };
}

/** The label is what was asked ("colour") or a verb ("turned into"); the target is an entry's id or a `pagelessId`. */
export function statedFact(subjectId: string, label: string, target: string, evidence: Evidence[]): Fact {
  return { ...natureOf('described'), source: subjectId, target, label, evidence, valueType: 'object' };
}

/** The type of the node with no page at the end of this relation. */
export function pagelessType(relation: Relation | Fact): EntryType {
  return 'valueType' in relation ? relation.valueType : 'figure';
}
