import { z } from '@hono/zod-openapi';
import { ATTRIBUTE_KINDS } from '../../lore/attribute.js';
import { ENTRY_TYPES } from '../../lore/entry.js';
import { RELATION_TYPES } from '../../lore/relation.js';
import { REFERENCE_STYLES } from '../../research/grounding/reference.js';
import { TIE_GROUPS } from '../atlas/ties.js';
import { LONGEST_NAME } from '../site.js';

export const name = z.string('Give a name.').trim().min(1, 'Give a name.').max(LONGEST_NAME);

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

const references = z
  .looseObject(Object.fromEntries(REFERENCE_STYLES.map((style) => [style, words])))
  .describe('One line of plain text for each page, by style.')
  .openapi('References');

const bookmark = z
  .looseObject({
    entryId: z.string(),
    section: z.string(),
    position: z.int().describe("Of a passage in the entry's page."),
    sentence: z.int().describe("How many of that passage's sentences come before the place."),
  })
  .openapi('Bookmark');

const relatives = z.array(z.looseObject({ id: z.string(), name: z.string() }));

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
    references,
    readOn: bookmark.optional(),
    sections: z.array(bookmark).optional(),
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
  .looseObject({
    id: z.string(),
    type: entryType,
    title: z.string(),
    name: z.string(),
    description: z.string(),
    hasPage: z.boolean(),
    matchedAlias: z.string().optional().describe('The other name that a suggestion was found by.'),
  })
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
        isRival: z.boolean().describe('True where only a rarer account has it.'),
        evidence,
      }),
    ),
    kin: z.array(
      z.looseObject({
        sort: z.string(),
        heading: z.string(),
        usual: relatives,
        accounts: z.array(z.looseObject({ teller: z.string().optional(), relatives })).describe('The rarer versions.'),
      }),
    ),
    references,
    credit: z.string(),
  })
  .openapi('Entry');

export const reading = card
  .extend({
    url: z.string(),
    image: z.looseObject({ url: z.string(), pageUrl: z.string().describe('Names its maker and licence.') }).optional(),
    sections: z.array(
      z.looseObject({
        heading: z.string().describe('Empty for the lead.'),
        url: z.string(),
        passages: z.array(z.looseObject({ position: z.int(), text: z.string() })),
      }),
    ),
    references,
    credit: z.string(),
  })
  .openapi('Reading');

const traits = z.array(z.looseObject({ text: z.string(), id: z.string().optional(), isShared: z.boolean() }));

export const comparison = answer
  .extend({
    entries: z.array(card),
    rows: z.array(z.looseObject({ heading: z.string(), sides: z.array(traits).describe('One for each entry.') })),
  })
  .openapi('Comparison');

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
