import { UserError } from '../../base/errors.js';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { Knowledge } from '../../store/knowledge.js';
import type { LinkTargets, PackedPage } from '../reading/reader-thread.js';
import type { PackedArticle } from '../state/articles.js';
import type { Memory } from '../state/memory.js';
import type { Run } from '../survey/run.js';
import { batchesOf } from '../wiki/batches.js';
import { pageUrl } from '../wiki/page-url.js';
import { gatherAliases, isSameSubject, withoutOthersNames } from './aliases.js';
import type { Subject } from './subjects.js';

/** Relations are made anew from every article: a new entry changes what a name means on pages that did not change. */
export async function assemble(run: Run, subjects: Subject[], urlPattern: string): Promise<Knowledge> {
  run.onProgress({ stage: 'relating', done: 0, total: 0 });
  const pages: PackedPage[] = [];
  for (const subject of subjects) {
    pages.push({
      entry: toEntry(subject, run.now, urlPattern),
      article: await articleOf(run, subject.page.title),
      listings: subject.facts.entries,
      redirects: subject.redirects.filter(isSameSubject).map(({ title }) => title),
    });
  }
  const { entries, relations } = await run.reader.relate({ pages, targets: linkTargets(run.now, subjects) });
  const passages: Passage[] = [];
  for (const batch of batchesOf(pages)) passages.push(...(await run.reader.cutPassages(batch)));
  return { entries: withoutOthersNames(entries), passages, relations };
}

export async function articleOf(run: Run, title: string): Promise<PackedArticle> {
  const article = await run.articles.get(title);
  if (!article) throw new UserError(`The index lacks the text of "${title}". Run a full crawl to read it again.`);
  return article;
}

function toEntry(
  { page, facts: { profile, revision }, redirects }: Subject,
  { identities, images }: Memory,
  urlPattern: string,
): Entry {
  const image = images.get(page.title);
  return {
    id: identities.get(page.title)?.id ?? '',
    attributes: [],
    title: page.title,
    ...profile,
    aliases: gatherAliases(profile.name, profile.aliases, redirects),
    prominence: 0,
    url: pageUrl(urlPattern, page.title),
    revision,
    ...(image && { image: { url: image.thumbnailUrl, pageUrl: pageUrl(urlPattern, `File:${image.file}`) } }),
  };
}

/** A link to a disambiguation page stays unknown, so that the name is looked for among the entries instead. */
function linkTargets({ lookups, facts, identities }: Memory, subjects: Subject[]): LinkTargets {
  const targets: LinkTargets = new Map();
  for (const [linked, { title }] of lookups)
    if (!facts.get(title)?.isDisambiguation) targets.set(linked, 'not-a-deity');
  for (const { page, redirects } of subjects) {
    const own = { entryId: identities.get(page.title)?.id ?? '' };
    targets.set(page.title, own);
    for (const redirect of redirects) targets.set(redirect.title, isSameSubject(redirect) ? own : 'not-a-deity');
  }
  return targets;
}
