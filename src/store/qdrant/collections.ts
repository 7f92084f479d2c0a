import { randomBytes } from 'node:crypto';
import type { Schemas } from '@qdrant/js-client-rest';
import { z } from 'zod';
import { refuseNewerFormat } from '../errors.js';
import { indexInfoSchema, versionedSchema } from '../schemas.js';
import type { IndexInfo, Publication } from '../store.js';
import type { Connection } from './connection.js';
import { CollectionGoneError } from './failures.js';

// Each publication is a collection, `<name>-<time>-<random>`. The alias `<name>` marks the crawled index, and
// `<name>-starter` the starter set, which serves only where there is no crawl. Qdrant cannot swap an alias on a
// condition; with two, a late starter set cannot replace a crawl.

/** Where the store lives on a server. */
export interface Site extends Connection {
  name: string;
  /** Copies of each new collection, in a cluster. */
  replicas?: number;
}

/** A publisher renews its claim on its collection; one that has not for this long is taken for dead. */
export const CLAIM_MS = 10 * 60_000;

const HEAD_POINT = 0;
const headSchema = z.object({
  info: z.unknown().optional(),
  dimensions: z.number().optional(),
  claimedAt: z.number().optional(),
  /** The collection that an undo brings back; empty for none. */
  previous: z.string().optional(),
});
/** The payload of a collection's first point. */
type Head = z.infer<typeof headSchema>;

export function newVersion(): string {
  return `${Date.now()}-${randomBytes(6).toString('hex')}`;
}

export async function servedCollection(site: Site): Promise<string | undefined> {
  const aliases = await readAliases(site);
  return aliases.get(site.name) ?? aliases.get(starterAlias(site));
}

/** The head is read through the alias, so that one request tells whether anything was published. */
export async function servedInfo(site: Site): Promise<IndexInfo | undefined> {
  for (const alias of [site.name, starterAlias(site)]) {
    try {
      return (await readInfo(site, alias)).info;
    } catch (error) {
      if (!(error instanceof CollectionGoneError)) throw error;
    }
  }
  return undefined;
}

/**
 * Points the alias for its source at the collection. A server saves each action by itself and rolls none back, so the
 * alias is overwritten, never deleted first: whatever fails, one index serves.
 */
export async function serveCollection(
  site: Site,
  collection: string,
  publication: Pick<Publication, 'source' | 'unlessCrawled'>,
): Promise<void> {
  const alias = publication.source === 'wikipedia' ? site.name : starterAlias(site);
  const change = (action: Schemas['AliasOperations']): Promise<boolean> =>
    site.call((client) => client.updateCollectionAliases({ actions: [action] }));
  await change({ create_alias: { alias_name: alias, collection_name: collection } });
  if (alias === site.name || publication.unlessCrawled || !(await readAliases(site)).has(site.name)) return;
  await change({ delete_alias: { alias_name: site.name } }).catch((error: unknown) => {
    // An earlier attempt landed.
    if (!(error instanceof CollectionGoneError)) throw error;
  });
}

export async function readInfo(site: Site, collection: string): Promise<{ info: IndexInfo; dimensions: number }> {
  const { info, dimensions = 0 } = await readHead(site, collection);
  refuseNewerFormat(versionedSchema.parse(info).formatVersion, 'The index in Qdrant');
  return { info: indexInfoSchema.parse(info), dimensions };
}

export function headPoint(): Schemas['PointStruct'] {
  return { id: HEAD_POINT, vector: {}, payload: { kind: 'head', claimedAt: Date.now() } };
}

export async function updateHead({ call }: Site, collection: string, payload: Head): Promise<void> {
  await call((client) => client.setPayload(collection, { payload, points: [HEAD_POINT], wait: true }));
}

/** Removes each of our collections that is neither served, kept for an undo, nor claimed. */
export async function removeStaleCollections(site: Site): Promise<void> {
  const { collections } = await site.call((client) => client.getCollections());
  for (const { name } of collections) {
    const suffix = name.startsWith(`${site.name}-`) ? name.slice(site.name.length + 1) : '';
    const createdAt = /^(\d{13})-[0-9a-f]{12}$/.exec(suffix)?.[1];
    if (!createdAt) continue;
    try {
      const { claimedAt = Number(createdAt) } = await readHead(site, name);
      // In this order: a claim ends only after the swap, so what is unclaimed and then not served never will be.
      if (Date.now() - claimedAt < CLAIM_MS || (await keptCollections(site)).includes(name)) continue;
      await site.call((client) => client.deleteCollection(name));
    } catch (error) {
      if (!(error instanceof CollectionGoneError)) throw error;
    }
  }
}

/** The one that serves, and the one that an undo brings back. */
export async function keptCollections(site: Site): Promise<[served?: string, previous?: string]> {
  const served = await servedCollection(site);
  return served ? [served, (await readHead(site, served)).previous || undefined] : [];
}

async function readHead(site: Site, collection: string): Promise<Head> {
  const [point] = await site.call((client) => client.retrieve(collection, { ids: [HEAD_POINT], with_payload: true }));
  return headSchema.parse(point?.payload ?? {});
}

function readAliases(site: Site): Promise<Map<string, string>> {
  return site.call(async (client) => {
    const { aliases } = await client.getAliases();
    return new Map(aliases.map((alias) => [alias.alias_name, alias.collection_name]));
  });
}

function starterAlias(site: Site): string {
  return `${site.name}-starter`;
}
