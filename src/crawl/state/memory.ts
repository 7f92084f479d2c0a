import { createHash } from 'node:crypto';
import { createBreather } from '../../base/breather.js';
import { UserError } from '../../base/errors.js';
import type { RecordOf, Store } from '../../store/store.js';
import type { PageFacts } from '../reading/judge-page.js';
import type { Portal } from '../reading/read-portal.js';
import type { CategoryMembers, CategorySize, PageImage, PageInfo, Redirect } from '../wiki/page-source.js';
import { migrateFacts } from './memory-format-1.js';

/** Raise it when a table changes shape, and migrate the older memory: entries' ids are kept in it. */
const MEMORY_FORMAT = 3;
const CHUNK_CHARACTERS = 100_000;
const HEAD_KEY = 'head';

interface Tables {
  /** By the title as linked. All other tables go by a page's own title. */
  lookups: PageInfo;
  portals: Portal;
  facts: PageFacts;
  redirects: Redirect[];
  images: PageImage;
  /** By name, with the members of those that were listed. */
  categories: CategorySize & { members?: CategoryMembers };
  /** An entry's id, and the page that it belongs to. */
  identities: { id: string; pageId: number };
  /** By entry id: how many passages it has, and a hash of all that they and their vectors were made from. */
  passages: { inputs: string; count: number };
  /** Pages that a moderator asked for, which later crawls keep although no list leads there. */
  requested: 'portal' | 'deity';
  /** A model's opinions. */
  portalTags: { cultures: string[]; roles: string[] };
  settled: boolean;
  /** Whether it found a tie misread, by the tie and its quotes. */
  tieVerdicts: boolean;
}

/** What a crawl knew of the wiki. It is published with the index, so the two never disagree. */
export type Memory = { [Name in keyof Tables]: Map<string, Tables[Name]> };

interface Head {
  format: number;
  digest: string;
  portals: string[];
}

export function emptyMemory(): Memory {
  return {
    lookups: new Map(),
    portals: new Map(),
    facts: new Map(),
    redirects: new Map(),
    images: new Map(),
    categories: new Map(),
    identities: new Map(),
    passages: new Map(),
    requested: new Map(),
    portalTags: new Map(),
    settled: new Map(),
    tieVerdicts: new Map(),
  };
}

export async function readMemory(store: Store): Promise<{ memory: Memory; digest?: string }> {
  const memory = emptyMemory();
  const head = await readHead(store);
  if (head && head.format > MEMORY_FORMAT)
    throw new UserError('The index was crawled by a newer Promptheon. Upgrade this one to crawl again.');
  if (!head) return { memory };

  const breathe = createBreather();
  for await (const { key, data } of store.read('page')) {
    const table: Map<string, unknown> | undefined = memory[key.replace(/:.*/, '') as keyof Memory];
    if (table) for (const [title, value] of JSON.parse(String(data)) as [string, unknown][]) table.set(title, value);
    await breathe();
  }
  if (head.format === 1) for (const [title, facts] of memory.facts) memory.facts.set(title, migrateFacts(facts));
  return { memory, digest: head.digest };
}

export async function readHead(store: Store): Promise<Head | undefined> {
  for await (const { key, data } of store.read('page')) if (key === HEAD_KEY) return data as Head;
  return undefined;
}

/** Equal digests mean that the wiki, and so the index, is as it was. `context` is whatever else shapes the index. */
export async function digestOf(memory: Memory, context: string): Promise<string> {
  const digest = createHash('sha1').update(context);
  const breathe = createBreather();
  // A category shapes the index only through the pages that it led to, and passages follow from the pages.
  for (const { data } of chunksOf({ ...memory, categories: new Map(), tieVerdicts: new Map(), passages: new Map() })) {
    digest.update(data);
    await breathe();
  }
  return digest.digest('base64url');
}

export function* memoryRecords(memory: Memory, digest: string): Generator<RecordOf<'page'>> {
  const portals = [...memory.portals].filter(([, { links }]) => links.length > 0).map(([title]) => title);
  yield {
    kind: 'page',
    key: HEAD_KEY,
    data: { format: MEMORY_FORMAT, digest, portals: portals.sort() } satisfies Head,
  };
  for (const chunk of chunksOf(memory)) yield { kind: 'page', ...chunk };
}

/** As text, since a store may reorder an object's keys, which would change the digest. */
function* chunksOf(memory: Memory): Generator<{ key: string; data: string }> {
  for (const [name, table] of Object.entries(memory)) {
    let rows: string[] = [];
    let characters = 0;
    for (const [index, title] of [...table.keys()].sort().entries()) {
      const row = JSON.stringify([title, table.get(title)]);
      rows.push(row);
      characters += row.length;
      if (characters < CHUNK_CHARACTERS && index < table.size - 1) continue;
      yield { key: `${name}:${index}`, data: `[${rows.join(',')}]` };
      rows = [];
      characters = 0;
    }
  }
}
