import { z } from 'zod';

const page = z.object({
  title: z.string(),
  ns: z.number().optional(),
  pageid: z.number().optional(),
  lastrevid: z.number().optional(),
  length: z.number().optional(),
  fullurl: z.string().optional(),
  redirect: z.boolean().optional(),
  pageprops: z.record(z.string(), z.unknown()).optional(),
  redirects: z.array(z.object({ title: z.string(), fragment: z.string().optional() })).optional(),
  pageimage: z.string().optional(),
  thumbnail: z.object({ source: z.string() }).optional(),
  categoryinfo: z.object({ pages: z.number(), subcats: z.number() }).optional(),
  revisions: z.array(z.object({ slots: z.object({ main: z.object({ content: z.string().optional() }) }) })).optional(),
});

const renaming = z.object({ from: z.string(), to: z.string(), tofragment: z.string().optional() });

/** The parts of an Action API reply (`formatversion=2`) that we read. */
export const replySchema = z.object({
  error: z.object({ code: z.string(), info: z.string().optional() }).optional(),
  continue: z.record(z.string(), z.coerce.string()).optional(),
  query: z
    .object({
      pages: z.array(page).default([]),
      normalized: z.array(renaming).default([]),
      redirects: z.array(renaming).default([]),
      categorymembers: z.array(z.object({ title: z.string(), ns: z.number() })).default([]),
      search: z.array(z.object({ title: z.string(), snippet: z.string().default('') })).default([]),
      general: z.object({ server: z.string(), articlepath: z.string(), sitename: z.string().optional() }).optional(),
    })
    .optional(),
});

export type Query = NonNullable<z.infer<typeof replySchema>['query']>;
export type ApiPage = z.infer<typeof page>;

export interface Reply {
  query: Query;
  /** Parameters to add to the same request for the rest of the answer. */
  continuation?: Record<string, string>;
}

export const WIKITEXT_PARAMS = { rvprop: 'content', rvslots: 'main' };

export function wikitextOf(page: ApiPage): string | undefined {
  return page.revisions?.[0]?.slots.main.content;
}
