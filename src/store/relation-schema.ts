import { z } from 'zod';
import { RELATION_TYPES, type Relation } from '../lore/relation.js';
import { QUALIFIERS, RELATION_KINDS } from '../lore/relation-kinds.js';
import { evidenceSchema, type Shape } from './schemas.js';

const gender = z.enum(['female', 'male', 'unknown']);

export const relationSchema = z.object({
  source: z.string().min(1),
  target: z.string().min(1),
  type: z.enum(RELATION_TYPES),
  kind: z.enum(RELATION_KINDS),
  qualifiers: z.array(z.enum(QUALIFIERS)),
  sourceGender: gender,
  targetGender: gender.optional(),
  label: z.string(),
  evidence: z.array(evidenceSchema).min(1),
  support: z.number().optional(),
  accounts: z.array(z.int().nonnegative()).optional(),
} satisfies Shape<Relation>);
