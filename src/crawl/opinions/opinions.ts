import { z } from 'zod';
import { cultureTag, findCultures, findRoles, roleTag, toTag } from '../../lore/vocabulary.js';
import type { Candidate } from '../survey/candidates.js';
import type { Run } from '../survey/run.js';
import type { Adviser } from './adviser.js';
import { SETTLE_PAGES } from './prompts/settle-pages.js';
import { TAG_PORTALS } from './prompts/tag-portals.js';

const SAMPLE_ENTRIES = 6;
const MAX_TAGS = 2;
const PLAIN_WORDS = /^\p{L}[\p{L}' -]{1,29}$/u;

const tagsSchema = z.object({ cultures: z.array(z.string()), roles: z.array(z.string()) });
const verdictSchema = z.object({ isDeity: z.boolean() });

/** Fills `run.now.portalTags`. Calls are scarce, so only portals whose titles tell the vocabulary nothing are asked about. */
export async function tagPortals(run: Run, adviser: Adviser): Promise<void> {
  const pages: { title: string; entries: string[] }[] = [];
  for (const [title, { links }] of run.now.portals) {
    const known = run.before.portalTags.get(title);
    const entries = links.filter(({ listing }) => listing.isEntry).map(({ target }) => target);
    if (known) run.now.portalTags.set(title, known);
    else if (entries.length > 0 && findCultures(title).length + findRoles(title).length === 0)
      pages.push({ title, entries: entries.slice(0, SAMPLE_ENTRIES) });
  }
  const opinions = await adviser.consult({
    topic: 'portal',
    system: TAG_PORTALS,
    schema: tagsSchema,
    pages,
    share: 0.5,
  });
  for (const [title, { cultures, roles }] of opinions)
    run.now.portalTags.set(title, { cultures: toTags(cultures, cultureTag), roles: toTags(roles, roleTag) });
}

function toTags(words: string[], known: (word: string) => string | undefined): string[] {
  return [...new Set(words.filter((word) => PLAIN_WORDS.test(word)).map((word) => known(word) ?? toTag(word)))].slice(
    0,
    MAX_TAGS,
  );
}

/** Fills `run.now.settled`, the most listed pages first. */
export async function settleDoubts(run: Run, adviser: Adviser, candidates: Candidate[]): Promise<void> {
  const pages = candidates
    .toSorted((a, b) => b.listings.length - a.listings.length)
    .flatMap(({ page: { title } }) => {
      const text = run.now.facts.get(title)?.excerpt;
      return text && !run.now.settled.has(title) ? [{ title, text }] : [];
    });
  const opinions = await adviser.consult({
    topic: 'page',
    system: SETTLE_PAGES,
    schema: verdictSchema,
    pages,
    // The rest is for checking ties.
    share: 0.7,
  });
  for (const [title, { isDeity }] of opinions) run.now.settled.set(title, isDeity);
}
