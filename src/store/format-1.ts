import type { Entry } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import type { Relation } from '../lore/relation.js';
import { BONDS, natureOf, type RelationNature } from '../lore/relation-kinds.js';
import type { IndexRecord, RecordKind } from './store.js';

// Format 1 is migrated as it is read, so it needs no network, no write and no new vectors. Format 2 lacks only fields
// that are optional. The next publication stores the present format.

export type FormerRelation = Omit<Relation, 'kind' | 'qualifiers' | 'sourceGender'>;
type FormerRecord =
  | { kind: 'deity'; deity: Omit<Entry, 'type' | 'attributes'> }
  | { kind: 'passage'; passage: Omit<Passage, 'entryId'> & { deityId: string } }
  | { kind: 'relation'; relation: FormerRelation };

/** Both stores file entries under format 1's word for them, so that one query serves both formats. */
export function storedKind(kind: RecordKind): string {
  return kind === 'entry' ? 'deity' : kind;
}

/** A stored record of any format, as this one has it. */
export function upgradeRecord(record: IndexRecord | FormerRecord): IndexRecord {
  if (record.kind === 'deity') return { kind: 'entry', entry: { ...record.deity, type: 'deity', attributes: [] } };
  if (record.kind === 'relation') return { kind: 'relation', relation: upgradeRelation(record.relation) };
  if (record.kind !== 'passage' || !('deityId' in record.passage)) return record as IndexRecord;
  const { deityId: entryId, ...passage } = record.passage;
  return { kind: 'passage', passage: { ...passage, entryId } };
}

/** Format 1 kept only a type and a label, so this is the one place that reads a label. Both stay as they were. */
export function upgradeRelation<Stored extends FormerRelation>(relation: Stored): Stored & Relation {
  if ('kind' in relation) return relation as Stored & Relation;
  const { type, label } = relation;
  const nature = NATURES.get(`${type} ${label}`) ?? natureOf(type === 'other' ? 'described' : type);
  return { ...nature, ...relation };
}

/** Where one label serves every gender, the last, `unknown`, wins. */
const NATURES = new Map<string, RelationNature>();
for (const bond of BONDS) {
  for (const gender of ['female', 'male', 'unknown'] as const) {
    const nature = natureOf(bond, gender);
    NATURES.set(`${nature.type} ${nature.label}`, nature);
  }
}
