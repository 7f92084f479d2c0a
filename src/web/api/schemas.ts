import { z } from '@hono/zod-openapi';
import { ATTRIBUTE_KINDS } from '../../lore/attribute.js';
import { ENTRY_TYPES } from '../../lore/entry.js';
import { RELATION_TYPES } from '../../lore/relation.js';
import { TIE_GROUPS } from '../atlas/ties.js';

// What the API sends. Fields may be added, so every object is loose.

const words = z.array(z.string());
const entryType = z.enum(ENTRY_TYPES);

const evidence = z.array(
  z
    .looseObject({
      quote: z.string(),
      url: z.string(),
      page: z.string(),
      tradition: z.string().optional().describe('Whose version this is, where the page gives several.'),
    })
    .openapi('Evidence'),
);

export const graph = z
  .looseObject({
    nodes: z.array(
      z.looseObject({
        id: z.string(),
        type: entryType,
        title: z.string(),
        name: z.string(),
        cultures: words,
        roles: words,
        url: z.string(),
        hasPage: z.boolean().describe('False for one known only by name.'),
      }),
    ),
    edges: z.array(
      z.looseObject({
        source: z.string(),
        target: z.string(),
        type: z.enum(RELATION_TYPES),
        label: z.string().describe('Reads from source to target.'),
        distance: z.number().nullable(),
        evidence,
      }),
    ),
  })
  .openapi('Graph');

export const answer = z
  .looseObject({
    answer: z.string().describe('Light Markdown, in which [n] cites the source of that number.'),
    confidence: z.enum(['sure', 'unsure', 'none']),
    driver: z.enum(['gemini', 'openai-compatible', 'rules']),
    notes: words,
    sources: z.array(z.looseObject({ number: z.int(), title: z.string(), url: z.string(), quote: z.string() })),
    graph,
    steps: z.array(z.looseObject({ type: z.enum(['thought', 'action', 'observation', 'notice']), text: z.string() })),
    usage: z.looseObject({ modelCalls: z.int() }),
  })
  .openapi('Answer');

export const sharedAnswer = answer
  .extend({
    id: z.string().describe('Pass it as `follows` to ask a follow-up.'),
    question: z.string(),
    url: z
      .string()
      .optional()
      .describe(
        'The page to share, unless the answer could not be saved. Add /picture.png or /picture.svg for the picture.',
      ),
  })
  .openapi('SharedAnswer');

export const card = z
  .looseObject({ id: z.string(), type: entryType, title: z.string(), name: z.string(), description: z.string() })
  .openapi('EntryCard');

export const entry = card
  .extend({
    aliases: words,
    cultures: words,
    roles: words,
    summary: z.string(),
    url: z.string(),
    attributes: z.array(z.looseObject({ kind: z.enum(ATTRIBUTE_KINDS), value: z.string(), evidence })),
    ties: z.array(
      z.looseObject({
        group: z.enum(TIE_GROUPS),
        id: z.string(),
        name: z.string(),
        hasPage: z.boolean(),
        label: z.string(),
        isSource: z.boolean().describe('True where the label reads from the other end to this entry.'),
        evidence,
      }),
    ),
    credit: z.string(),
  })
  .openapi('Entry');

export const pantheon = z.looseObject({ culture: z.string(), name: z.string(), deities: z.int() }).openapi('Pantheon');

const problem = z.looseObject({ error: z.string().describe('The cause, in a sentence.') }).openapi('Problem');

interface JsonReply {
  description: string;
  content: Record<string, { schema: z.ZodType }>;
}

/** A route's responses: this one, or a refusal. */
export function replies(description: string, schema: z.ZodType): { 200: JsonReply; default: JsonReply } {
  return {
    200: { description, content: { 'application/json': { schema } } },
    default: {
      description: 'Bad input (4xx), a limit (429) or a busy server (503). The last two come with Retry-After.',
      content: { 'application/json': { schema: problem } },
    },
  };
}
