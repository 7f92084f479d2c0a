import { createHash } from 'node:crypto';
import { z } from 'zod';
import { askForJson } from '../../agent/ask-for-json.js';
import type { ChatModel, Usage } from '../../agent/model.js';
import { NO_USAGE } from '../../agent/usage.js';
import type { Cache } from '../../base/cache.js';
import type { Relation } from '../../lore/relation.js';
import { natureOf } from '../../lore/relation-kinds.js';
import { foldName } from '../../text/names.js';
import { LABELLING_PROMPT } from '../prompts/labelling.js';
import { pageText } from '../tools/reports.js';
import { isSpecificLabel } from './specific-label.js';
import type { Mention } from './unlinked-mentions.js';

export interface Labeller {
  model: ChatModel;
  cache: Cache;
}

const labelSchema = z.object({
  pair: z.number(),
  source: z.string(),
  type: z.enum(['parent', 'consort', 'sibling', 'equivalent', 'other']),
  label: z.string(),
  quote: z.string(),
});
const replySchema = z.object({ relations: z.array(labelSchema) });

const KEEP_MS = 30 * 24 * 60 * 60_000;
const SHORTEST_QUOTE = 3;

/** Asks in one batch about the pairs not asked about before. "No relation" is remembered too. */
export async function labelMentions(
  { model, cache }: Labeller,
  mentions: Mention[],
  signal: AbortSignal,
): Promise<{ relations: Relation[]; usage: Usage }> {
  const remembered = await Promise.all(mentions.map((mention) => cache.get(keyOf(mention)).catch(() => undefined)));
  const relations = remembered.flatMap((json) => (json ? (JSON.parse(json) as Relation[]) : []));
  const fresh = mentions.filter((_, at) => remembered[at] === undefined);
  if (fresh.length === 0) return { relations, usage: NO_USAGE };

  const prompt = fresh
    .map(({ page, other, text }, at) => `${at + 1}. ${page.name} | ${other.name} | ${pageText(text)}`)
    .join('\n');
  const { value, usage } = await askForJson(model, { system: LABELLING_PROMPT, prompt, schema: replySchema, signal });
  for (const [at, mention] of fresh.entries()) {
    const kept = value.relations
      .flatMap((label) => (label.pair === at + 1 && checked(label, mention)) || [])
      .slice(0, 1);
    relations.push(...kept);
    await cache.set(keyOf(mention), JSON.stringify(kept), KEEP_MS).catch(() => undefined);
  }
  return { relations, usage };
}

function checked({ source, type, label, quote }: z.infer<typeof labelSchema>, mention: Mention): Relation | undefined {
  const { page, other, text, url } = mention;
  const doer = [page, other].find(({ name }) => foldName(name) === foldName(source));
  const words = foldName(quote);
  const isQuoted = words.split(' ').length >= SHORTEST_QUOTE && foldName(text).includes(words);
  if (!doer || !isQuoted || (type === 'other' && !isSpecificLabel(label))) return undefined;
  return {
    source: doer.id,
    target: (doer === page ? other : page).id,
    ...natureOf(type === 'other' ? 'described' : type),
    label: type === 'other' ? label.trim().toLowerCase() : `${type} of`,
    // The whole sentence, as the page has it: a fragment could be made to say anything.
    evidence: [{ quote: text, url, page: page.title }],
  };
}

function keyOf({ page, other, text }: Mention): string {
  return `label:v2:${createHash('sha256').update([page.id, other.id, text].join('\n')).digest('base64url')}`;
}
