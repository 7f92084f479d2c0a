import { z } from 'zod';
import type { AncientSource, Attribution } from '../lore/ancient-source.js';
import { ATTRIBUTE_KINDS, type Attribute } from '../lore/attribute.js';
import type { Entry } from '../lore/entry.js';
import { ENTRY_TYPES } from '../lore/entry.js';
import type { Evidence } from '../lore/evidence.js';
import type { Passage } from '../lore/passage.js';
import type { IndexInfo } from './store.js';

/** An import drops what its schema does not name, so every field must be there, the optional ones too. */
export type Shape<Value> = { [Field in keyof Required<Value>]: z.ZodType<Value[Field]> };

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
  otherWiki: id.max(255).optional(),
  embeddingModel: id.nullable(),
  partial: z.object({ lacks: z.enum(['pages', 'vectors']), starterEntries: count }).optional(),
  publishedAt: z.iso.datetime(),
  checkedAt: z.iso.datetime(),
  counts: z
    .object({ deities: count, entries: count.optional(), passages: count, relations: count })
    // Format 1 held deities alone.
    .transform((counts) => ({ ...counts, entries: counts.entries ?? counts.deities })),
}) satisfies z.ZodType<IndexInfo>;

const ancientSourceSchema = z.object({
  author: z.string().optional(),
  work: z.string().optional(),
  place: z.string().optional(),
  isFootnote: z.boolean().optional(),
} satisfies Shape<AncientSource>);

const attributionSchema = z.object({
  start: count,
  end: count,
  sources: z.array(ancientSourceSchema),
} satisfies Shape<Attribution>);

export const evidenceSchema = z.object({
  quote: z.string(),
  url: link,
  page: z.string(),
  tradition: z.string().optional(),
  ancientSources: z.array(ancientSourceSchema).optional(),
} satisfies Shape<Evidence>);

const attributeSchema = z.object({
  kind: z.enum(ATTRIBUTE_KINDS),
  value: z.string(),
  entryId: id.optional(),
  evidence: z.array(evidenceSchema).min(1),
} satisfies Shape<Attribute>);

export const entrySchema = z.object({
  id,
  type: z.enum(ENTRY_TYPES),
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
  attributes: z.array(attributeSchema),
  image: z.object({ url: link, pageUrl: link }).optional(),
  sameAs: z.array(id).optional(),
  counterparts: z.array(id).optional(),
  roleEvidence: z.record(z.string(), evidenceSchema).optional(),
  isOverview: z.boolean().optional(),
} satisfies Shape<Entry>);

export const passageSchema = z.object({
  id,
  entryId: id,
  position: count,
  section: z.string(),
  text: z.string(),
  url: link,
  attributions: z.array(attributionSchema).optional(),
} satisfies Shape<Passage>);
