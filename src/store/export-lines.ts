import { z } from 'zod';
import { cosineDistance } from '../base/vectors.js';
import { pagelessName } from '../lore/relation.js';
import { deitySchema, indexInfoSchema, passageSchema, relationSchema } from './schemas.js';
import type { IndexRecord } from './store.js';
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

/** Any line after the header, as the record that it stands for. */
export const lineSchema = z.discriminatedUnion('kind', [
  deitySchema
    .extend({ kind: z.literal('deity'), vector })
    .transform(({ kind, vector, ...deity }): IndexRecord => ({ kind, deity, vector })),
  passageSchema
    .extend({ kind: z.literal('passage'), vector })
    .transform(({ kind, vector, ...passage }): IndexRecord => ({ kind, passage, vector })),
  relationSchema
    .extend({ kind: z.enum(['relation', 'pageless-relation']) })
    .transform(({ kind: _, ...relation }): IndexRecord => ({ kind: 'relation', relation })),
  z.object({ kind: z.enum(['page', 'article']), key: z.string(), data: z.unknown() }),
  z.object({ kind: z.literal('end'), records: z.int() }),
]);

export function toLine(record: IndexRecord, deityVectors: Map<string, Float32Array>): object {
  switch (record.kind) {
    case 'deity':
      return { kind: record.kind, ...record.deity, vector: encodeVector(record.vector) };
    case 'passage':
      return { kind: record.kind, ...record.passage, vector: encodeVector(record.vector) };
    case 'relation': {
      const ends = [record.relation.source, record.relation.target];
      const [source, target] = ends.map((id) => deityVectors.get(id));
      return {
        // So that both ends of every "relation" line are "deity" lines.
        kind: ends.some((id) => pagelessName(id) !== undefined) ? 'pageless-relation' : 'relation',
        ...record.relation,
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
