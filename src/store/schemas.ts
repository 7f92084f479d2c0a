import { z } from 'zod';
import type { Entry } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import { type Evidence, RELATION_TYPES, type Relation } from '../lore/relation.js';
import type { IndexInfo } from './store.js';

/** An import drops what its schema does not name, so every field must be there, the optional ones too. */
type Shape<Value> = { [Field in keyof Required<Value>]: z.ZodType<Value[Field]> };

const id = z.string().min(1);
const words = z.array(z.string());
const count = z.int().nonnegative();
/** These become links in Discord and in the explorer. */
const link = z.string().regex(/^(?:https?:\/\/|$)/i);

/** All that every future format is sure to share with this one. */
export const versionedSchema = z.object({ formatVersion: z.int().positive() });

export const indexInfoSchema = versionedSchema.extend({
  version: z.string().regex(/^[\w-]+$/),
  source: z.enum(['wordnet', 'wikipedia']),
  embeddingModel: id.nullable(),
  publishedAt: z.iso.datetime(),
  checkedAt: z.iso.datetime(),
  counts: z.object({ deities: count, passages: count, relations: count }),
}) satisfies z.ZodType<IndexInfo>;

export const deitySchema = z.object({
  id,
  title: z.string(),
  name: z.string(),
  aliases: words,
  cultures: words,
  roles: words,
  gender: z.enum(['female', 'male', 'unknown']),
  summary: z.string(),
  prominence: z.number(),
  url: link,
  revision: z.number(),
} satisfies Shape<Entry>);

export const passageSchema = z.object({
  id,
  entryId: id,
  position: count,
  section: z.string(),
  text: z.string(),
  url: link,
} satisfies Shape<Passage>);

const evidenceSchema = z.object({
  quote: z.string(),
  url: link,
  page: z.string(),
  tradition: z.string().optional(),
} satisfies Shape<Evidence>);

export const relationSchema = z.object({
  source: id,
  target: id,
  type: z.enum(RELATION_TYPES),
  label: z.string(),
  evidence: z.array(evidenceSchema).min(1),
  support: z.number().optional(),
} satisfies Shape<Relation>);
