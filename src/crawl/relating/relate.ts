import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Article, Listing } from '../../extract/article/article.js';
import { readAttributes } from '../../extract/attributes/read-attributes.js';
import { prominenceSignals, rankProminence } from '../../extract/classify/prominence.js';
import { readRoleEvidence } from '../../extract/classify/role-evidence.js';
import type { Statement } from '../../extract/relations/claim.js';
import { readStatements } from '../../extract/relations/extract-relations.js';
import { mergeStatements } from '../../extract/relations/merging/merge.js';
import { articleMentions, createDirectory, type Directory } from '../../extract/relations/naming/directory.js';
import { joinSameFigures } from '../../extract/relations/same-figures.js';
import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import { unpack } from '../state/packing.js';
import { articleIn } from '../state/page-spool.js';
import { openSpool, type Spool } from '../state/spool.js';
import { EXTRACTOR_VERSION } from '../survey/run.js';
import { claimsKey, keptOrMade } from './kept-claims.js';
import { restoreStatements, storeStatements } from './stored-statements.js';
import { createTracer } from './tracer.js';

/** Pages come in order of title, so these are mostly the much-named ones. */
const ARTICLES_HELD = 64;

export interface PageToRelate {
  entry: Entry;
  textHash: string;
  /** Where portals have it as an entry. */
  listings: Listing[];
  redirects: string[];
}

export type LinkTargets = Map<string, { entryId: string } | 'not-a-deity'>;

export interface Graph {
  entries: Entry[];
  relations: Relation[];
}

/**
 * What can only be told from all the articles together: prominence, attributes and relations. It holds one article at
 * a time, and reads only those that have changed, or in which a name or link has come to mean something else.
 */
export async function relate(work: { pages: PageToRelate[]; targets: LinkTargets; path: string }): Promise<Graph> {
  const spool = await openSpool(work.path);
  try {
    const pages = readSubjects(work.pages, work.targets, spool);
    const entries = pages.map(({ entry }) => entry);
    const directory = createDirectory(entries, mentionsIn(pages, spool));
    const relations = mergeStatements(readTies(pages, directory, work.targets, spool), directory);
    return { entries: joinSameFigures(entries, relations), relations };
  } finally {
    spool.close();
  }
}

/** Gives each entry its attributes, the evidence for its roles, and its prominence. */
function readSubjects(pages: PageToRelate[], targets: LinkTargets, spool: Spool): PageToRelate[] {
  const idOf = (title: string): string | undefined => {
    const target = targets.get(title);
    return typeof target === 'object' ? target.entryId : undefined;
  };
  const tracer = createTracer({ idOf }, (_, [title = '']) => idOf(title) ?? '');
  const read = pages.map((page) => {
    const { entry, listings, redirects } = page;
    const step = { key: claimsKey('subject', entry.id), inputs: hashOf(page, listings) };
    const { attributes, roleEvidence, signals } = keptOrMade(spool, tracer, step, () => {
      const article = unpack(articleIn(spool, entry.title));
      return {
        attributes: readAttributes(article, entry, tracer.lookUps.idOf),
        roleEvidence: readRoleEvidence(article, entry),
        signals: prominenceSignals(article, listings),
      };
    });
    return { page, deity: { ...entry, attributes, ...(roleEvidence && { roleEvidence }) }, redirects, signals };
  });
  const prominence = rankProminence(read.filter(({ deity }) => !deity.isOverview));
  return read.map(({ page, deity }) => ({ ...page, entry: { ...deity, prominence: prominence.get(deity.id) ?? 0 } }));
}

function readTies(pages: PageToRelate[], directory: Directory, targets: LinkTargets, spool: Spool): Statement[] {
  const texts = new Map(pages.map(({ entry, textHash }) => [entry.id, textHash]));
  const traits = new Map<unknown, string>(pages.map(({ entry }) => [entry, hash('sha1', traitsOf(entry), 'base64')]));
  const { byId, ...methods } = directory;
  const lookUps = { ...methods, get: (id: string) => byId.get(id), resolve: (title: string) => targets.get(title) };
  const tracer = createTracer(lookUps, (name, words) => {
    // A page that has not changed mentions what it did, and need not be unpacked to tell.
    if (name === 'mentions') return texts.get(words[0] ?? '') ?? '';
    const answer = (lookUps[name] as (...words: string[]) => unknown)(...words);
    return JSON.stringify([answer].flat().map((one) => traits.get(one) ?? one));
  });
  const { get, resolve, ...traced } = tracer.lookUps;

  return pages.flatMap((page) => {
    const step = { key: claimsKey('ties', page.entry.id), inputs: hashOf(page) };
    const stored = keptOrMade(spool, tracer, step, () => {
      const article = unpack(articleIn(spool, page.entry.title));
      return storeStatements(readStatements({ deity: page.entry, article }, { ...traced, byId: { get } }, resolve));
    });
    return restoreStatements(stored);
  });
}

function mentionsIn(pages: PageToRelate[], spool: Spool): Directory['mentions'] {
  const titles = new Map(pages.map(({ entry }) => [entry.id, entry.title]));
  const articles = new LRUCache<string, Article>({
    max: ARTICLES_HELD,
    memoMethod: (title) => unpack(articleIn(spool, title)),
  });
  return (id, text) => {
    const title = titles.get(id);
    return title !== undefined && articleMentions(articles.memo(title), text);
  };
}

function hashOf({ entry, textHash }: PageToRelate, more?: unknown): string {
  return hash('sha1', JSON.stringify([EXTRACTOR_VERSION, textHash, traitsOf(entry), more]), 'base64url');
}

/** All of an entry that reading a page may depend on. Prominence moves with any edit, so only the directory reads it. */
function traitsOf(entry: Entry): string {
  return JSON.stringify({
    ...entry,
    prominence: undefined,
    revision: undefined,
    roleEvidence: undefined,
    image: undefined,
  });
}
