import type { Entry } from '../../lore/entry.js';
import type { LinkTargets, PageToRelate } from '../relating/relate.js';
import type { Memory } from '../state/memory.js';
import { unpack } from '../state/packing.js';
import type { Spool } from '../state/spool.js';
import type { Run } from '../survey/run.js';
import { pageUrl } from '../wiki/page-url.js';
import type { Site } from '../wiki/site.js';
import { gatherAliases, isSameSubject, withoutOthersNames } from './aliases.js';
import { cutChangedPassages } from './cut-passages.js';
import { type Edition, spooledPassages } from './edition.js';
import type { Subject } from './subjects.js';

interface Circumstances {
  site: Site;
  scratch: Spool;
  /** The version of an index from which unchanged entries may take their passages and vectors. */
  carriesFrom?: string;
  /** Ends the reader's thread once it has related the pages, when it holds more memory than all else in a crawl. */
  endsReader?: boolean;
}

/** Makes the index of these subjects, and fills `run.now.passages`. */
export async function assemble(
  run: Run,
  subjects: Subject[],
  { site, scratch, carriesFrom, endsReader }: Circumstances,
): Promise<Edition> {
  const pages = subjects.map(
    (subject): PageToRelate => ({
      entry: toEntry(subject, run.now, site.urlPattern),
      textHash: subject.facts.textHash,
      listings: subject.facts.entries,
      redirects: subject.redirects.filter(isSameSubject).map(({ title }) => title),
    }),
  );
  const unchanged = await cutChangedPassages(run, pages, scratch, carriesFrom ? run.before.passages : new Map());
  run.onProgress({ stage: 'relating', done: 0, total: 0 });
  const targets = linkTargets(run.now, subjects);
  const { entries, relations } = await run.pages.lend((path) => run.reader.relate({ pages, targets, path }));
  if (endsReader) await run.reader.close();
  return {
    entries: withoutOthersNames(entries.flatMap(unpack)),
    relations: relations.flatMap(unpack),
    otherWiki: site.otherWiki,
    carried: carriesFrom ? { version: carriesFrom, ids: unchanged } : undefined,
    passagesOf: spooledPassages(scratch),
  };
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
