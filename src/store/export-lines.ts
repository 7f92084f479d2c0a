import { z } from 'zod';
import { cosineDistance } from '../base/vectors.js';
import { pagelessName } from '../lore/relation.js';
import { upgradeRelation } from './format-1.js';
import { relationSchema } from './relation-schema.js';
import { entrySchema, indexInfoSchema, passageSchema } from './schemas.js';
import type { IndexRecord, RecordOf } from './store.js';
import { vectorFromBytes, vectorToBytes } from './vector-bytes.js';

export const FORMAT_NAME = 'promptheon-index';
const MOST_DIMENSIONS = 8192;

export const headerSchema = indexInfoSchema.omit({ version: true, counts: true });

const vector = z
  .string()
  .transform((text) => Buffer.from(text, 'base64'))
  .refine(({ length }) => length > 0 && length % 4 === 0 && length <= MOST_DIMENSIONS * 4)
  .transform(vectorFromBytes)
  .refine((values) => values.every(Number.isFinite))
  .optional();

const { type, attributes } = entrySchema.shape;
const { kind: relationKind, qualifiers, sourceGender } = relationSchema.shape;

/** Any line after the header, of any format, as the record that it stands for. */
export const lineSchema = z.discriminatedUnion('kind', [
  entrySchema
    .extend({
      kind: z.enum(['deity', 'entry']),
      type: type.default('deity'),
      attributes: attributes.default([]),
      vector,
    })
    .transform(({ kind: _, vector, ...entry }): IndexRecord => ({ kind: 'entry', entry, vector })),
  passageSchema
    .omit({ entryId: true })
    .extend({ kind: z.enum(['passage', 'entry-passage']), deityId: passageSchema.shape.entryId, vector })
    .transform(
      ({ kind: _, vector, deityId: entryId, ...passage }): IndexRecord => ({
        kind: 'passage',
        passage: { ...passage, entryId },
        vector,
      }),
    ),
  relationSchema
    .extend({
      kind: z.enum(['relation', 'pageless-relation', 'entry-relation']),
      relationKind: relationKind.optional(),
      qualifiers: qualifiers.default([]),
      sourceGender: sourceGender.default('unknown'),
    })
    .transform(
      ({ kind: _, relationKind: kind, qualifiers, sourceGender, ...former }): IndexRecord => ({
        kind: 'relation',
        relation: kind ? { ...former, kind, qualifiers, sourceGender } : upgradeRelation(former),
      }),
    ),
  z.object({ kind: z.enum(['page', 'article']), key: z.string(), data: z.unknown() }),
  z.object({ kind: z.literal('end'), records: z.int() }),
]);

/**
 * A reader of format 1 expects every id in a "relation" or "passage" line to have a "deity" line, so what belongs to
 * other entries goes under kinds of its own. `entries` are those already written.
 */
export function toLine(record: IndexRecord, entries: Map<string, RecordOf<'entry'>>): object {
  const isOtherEntry = (id: string): boolean => (entries.get(id)?.entry.type ?? 'deity') !== 'deity';
  switch (record.kind) {
    case 'entry':
      return {
        kind: record.entry.type === 'deity' ? 'deity' : 'entry',
        ...inOrderOf(entrySchema, record.entry),
        vector: encodeVector(record.vector),
      };
    case 'passage': {
      const { entryId, ...passage } = record.passage;
      return {
        kind: isOtherEntry(entryId) ? 'entry-passage' : 'passage',
        ...passage,
        deityId: entryId,
        vector: encodeVector(record.vector),
      };
    }
    case 'relation': {
      const { kind: relationKind, ...relation } = inOrderOf(relationSchema, record.relation);
      const ends = [relation.source, relation.target];
      const [source, target] = ends.map((id) => entries.get(id)?.vector);
      return {
        kind: ends.some(isOtherEntry) ? 'entry-relation' : ends.some(pagelessName) ? 'pageless-relation' : 'relation',
        ...relation,
        relationKind,
        distance: source && target ? Number(cosineDistance(source, target).toFixed(4)) : null,
      };
    }
    default:
      return record;
  }
}

function encodeVector(values: Float32Array | undefined): string | undefined {
  return values && vectorToBytes(values).toString('base64');
}

/** The same index gives the same file, whichever code or format made its records. */
function inOrderOf<Fields extends object>({ shape }: { shape: object }, fields: Fields): Fields {
  return { ...Object.fromEntries(Object.keys(shape).map((name) => [name, undefined])), ...fields };
}
