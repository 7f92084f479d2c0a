import type { Gender } from './entry.js';
import type { Evidence } from './evidence.js';
import type { Qualifier, RelationKind } from './relation-kinds.js';

export const RELATION_TYPES = ['parent', 'consort', 'sibling', 'equivalent', 'role', 'other'] as const;
export type RelationType = (typeof RELATION_TYPES)[number];

export interface Relation {
  /** An entry's id or a `pagelessId`. The parent, in a `parent` relation; the doer, in an `other` one. */
  source: string;
  target: string;
  /** The coarse class of the public contract. It follows from the kind and its qualifiers. */
  type: RelationType;
  kind: RelationKind;
  qualifiers: Qualifier[];
  /** As the sources word it, which is all that is known of a relative with no page. */
  sourceGender: Gender;
  /** Set only for a target with no page. */
  targetGender?: Gender;
  /** For display only. Reads from source to target ("mother of", "slew"); in a `role` relation, the shared role. */
  label: string;
  /** Never empty; the best first. */
  evidence: Evidence[];
  /**
   * How strongly the sources back it, for ranking rival parents or spouses: 1 for each statement in the body of a
   * page, more for one in a lead or an infobox, half for a hedged one. Absent where nothing was counted.
   */
  support?: number;
  /**
   * Where sources may disagree, on a child's parents or a group's members: the ranks of the accounts that give this
   * relation. 0 is the usual account, and parents of one rank were stated together. Absent in format 1.
   */
  accounts?: number[];
}

const PAGELESS_MARK = '~';

/** Stands for a relative with no entry (a red link, a bare name), who is kept by name. */
export function pagelessId(name: string): string {
  return PAGELESS_MARK + name;
}

/** The name in a `pagelessId`; undefined for an entry's id. */
export function pagelessName(id: string): string | undefined {
  return id.startsWith(PAGELESS_MARK) ? id.slice(PAGELESS_MARK.length) : undefined;
}

export function isDirected({ type }: Pick<Relation, 'type'>): boolean {
  return type === 'parent' || type === 'other';
}

/** Equal for two statements of the same fact. */
export function relationKey({
  source,
  target,
  type,
  label,
}: Pick<Relation, 'source' | 'target' | 'type' | 'label'>): string {
  const ends = isDirected({ type }) ? [source, target] : [source, target].sort();
  return [type, ...ends, type === 'other' || type === 'role' ? label : ''].join('|');
}

export function otherEnd(relation: Relation, id: string): string {
  return relation.source === id ? relation.target : relation.source;
}

/** Each id with the relations that have it at either end. */
export function byEitherEnd(relations: Relation[]): Map<string, Relation[]> {
  const lists = new Map<string, Relation[]>();
  for (const relation of relations) {
    for (const id of [relation.source, relation.target]) {
      if (!lists.get(id)?.push(relation)) lists.set(id, [relation]);
    }
  }
  return lists;
}
