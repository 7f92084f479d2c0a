import { crc32 } from 'node:zlib';
import type { Schemas } from '@qdrant/js-client-rest';
import type { Entry, EntryFilter } from '../../lore/entry.js';
import { storedKind, upgradeRecord } from '../format-1.js';
import { passageTerms, queryTerms, WEIGHT_UNIT } from '../keywords.js';
import type { Ledger } from '../ledger.js';
import type { IndexRecord, RecordKind, RecordOf } from '../store.js';

export const DENSE = 'meaning';
export const SPARSE = 'keywords';
/** Every field that a filter names: a server in strict mode refuses the others. */
export const INDEXED_FIELDS = ['kind', 'deity', 'type', 'cultures', 'roles', 'gender'] as const;

/** The record goes in as JSON text, which comes back exactly; the other fields are there to be filtered on. */
export function toPoint(id: number, record: IndexRecord, ledger: Ledger): Schemas['PointStruct'] {
  const { vector, ...rest } = { vector: undefined, ...record };
  const payload = { kind: storedKind(record.kind), json: JSON.stringify(rest) };
  const dense: Record<string, number[]> = vector ? { [DENSE]: Array.from(vector) } : {};
  switch (record.kind) {
    case 'entry':
      return { id, vector: dense, payload: { ...payload, ...tagsOf(record.entry) } };
    case 'passage': {
      const entry = ledger.entry(record.passage.entryId);
      const keywords = sparseVector(passageTerms(record.passage, entry), WEIGHT_UNIT);
      return { id, vector: { ...dense, [SPARSE]: keywords }, payload: { ...payload, ...tagsOf(entry) } };
    }
    case 'relation':
      return { id, vector: {}, payload: { ...payload, deity: [record.relation.source, record.relation.target] } };
    default:
      return { id, vector: {}, payload };
  }
}

export function fromPoint<Kind extends RecordKind>(
  point: Pick<Schemas['Record'], 'payload' | 'vector'>,
): RecordOf<Kind> {
  const record = upgradeRecord(JSON.parse(String(point.payload?.json))) as RecordOf<Kind>;
  const dense = (point.vector as Record<string, number[]> | null | undefined)?.[DENSE];
  return dense ? { ...record, vector: Float32Array.from(dense) } : record;
}

export function keywordVector(keywords: string): Schemas['SparseVector'] {
  return sparseVector(new Map(queryTerms(keywords).map((term) => [term, 1])), 1);
}

export function toFilter(kind: RecordKind, filter: EntryFilter = {}): Schemas['Filter'] {
  const anyOf = (key: (typeof INDEXED_FIELDS)[number], tags: string[] | undefined): Schemas['FieldCondition'][] =>
    tags?.length ? [{ key, match: { any: tags } }] : [];
  return {
    must: [
      ...anyOf('kind', [storedKind(kind)]),
      ...anyOf('deity', filter.ids),
      ...anyOf('type', filter.types),
      ...anyOf('cultures', filter.cultures),
      ...anyOf('roles', filter.roles),
      ...anyOf('gender', filter.gender && [filter.gender]),
    ],
    must_not: [
      ...anyOf('deity', filter.notIds),
      ...anyOf('cultures', filter.notCultures),
      ...anyOf('roles', filter.notRoles),
    ],
  };
}

function tagsOf({ id, type, cultures, roles, gender }: Entry): Record<string, string | string[]> {
  return { deity: id, type, cultures, roles, gender };
}

function sparseVector(weights: Map<string, number>, unit: number): Schemas['SparseVector'] {
  // Qdrant refuses an index twice, which two terms with one hash would give.
  const byHash = new Map([...weights].map(([term, weight]) => [crc32(term), weight * unit]));
  return { indices: [...byHash.keys()], values: [...byHash.values()] };
}
