import { randomUUID } from 'node:crypto';
import { QdrantClient } from '@qdrant/js-client-rest';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { StoreUnavailableError } from '../../../src/store/errors.js';
import { parseAddress } from '../../../src/store/qdrant/address.js';
import { openQdrantStore } from '../../../src/store/qdrant/qdrant-store.js';
import { serveOnLoopback } from '../../support/loopback-server.js';
import { startQdrant } from '../../support/qdrant.js';
import { freePort } from '../../support/scratch.js';
import { readRows, withoutShared } from '../../support/shared.js';
import { CRAWL, describeStoreContract, heldRecords, only } from '../contract.js';
import { expectFormat1Whole, fixture } from '../format-1-opens.js';

const apiKey = 'secret-qdrant-key';
const run = `test-${randomUUID().slice(0, 8)}`;
const newName = () => `${run}-${randomUUID().slice(0, 8)}`;
const clientOf = (server) =>
  new QdrantClient({ ...parseAddress(server.url), headers: { 'api-key': server.apiKey }, checkCompatibility: false });

let qdrant;
beforeAll(async () => {
  qdrant = Object.assign(await startQdrant({ apiKey, prefix: '/behind/proxy' }), { apiKey });
});
afterAll(() => qdrant?.stop());
afterEach(() => {
  vi.restoreAllMocks();
  qdrant.intercept = undefined;
  expect(qdrant.rejections.splice(0)).toEqual([]);
});

const open = (name = newName()) => openQdrantStore({ url: qdrant.url, apiKey, name });
const collectionsOf = async (name) => (await qdrant.collections()).filter((each) => each.startsWith(name));

/** Stages `outcome` for the next request of one operation. */
function onNext(wanted, outcome) {
  qdrant.intercept = (operation) => {
    if (operation !== wanted) return undefined;
    qdrant.intercept = undefined;
    return outcome();
  };
}

describe('the store contract', () => {
  const { QDRANT_URL, QDRANT_API_KEY } = process.env;
  const server = () => (QDRANT_URL ? { url: QDRANT_URL, apiKey: QDRANT_API_KEY } : { url: qdrant.url, apiKey });
  afterEach(async () => {
    const client = clientOf(server());
    const { collections } = await client.getCollections();
    for (const { name } of collections) if (name.startsWith(run)) await client.deleteCollection(name);
  });
  describeStoreContract(() => {
    const name = newName();
    return () => openQdrantStore({ ...server(), name });
  });
});

describe('collections', () => {
  it('keeps one after replaced and failed publications, and leaves those of others alone', async () => {
    const name = newName();
    await clientOf(qdrant).createCollection(`${name}-notes`, { vectors: {} });
    const store = open(name);
    await store.publish({ source: 'wordnet', embeddingModel: null }, only('a'));
    await store.publish(CRAWL, only('b'));
    const { version } = await store.publish(CRAWL, only('c'));
    onNext('create_field_index', () => 400);
    await expect(store.publish(CRAWL, only('d'))).rejects.toThrow(/refused a request/);
    expect(await collectionsOf(name)).toEqual([`${name}-notes`, `${name}-${version}`]);
  });

  it('removes the draft of a publisher that has been silent for long', async () => {
    const name = newName();
    const silent = heldRecords('silent');
    const publishing = open(name).publish(CRAWL, silent.records);
    await silent.reached;
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 11 * 60_000);
    await open(name).publish(CRAWL, only('a'));
    expect(await collectionsOf(name)).toHaveLength(1);
    silent.resume();
    await expect(publishing).rejects.toThrow(StoreUnavailableError);
    expect((await open(name).entries())[0].id).toBe('a');
  });

  it('follows a publication that lands in the middle of a read', async () => {
    const name = newName();
    await open(name).publish(CRAWL, only('old'));
    onNext('scroll_points', () => open(name).publish(CRAWL, only('new')));
    expect((await open(name).entries())[0].id).toBe('new');
  });

  it('keeps a crawl that lands just before the swap of a starter set', async () => {
    const name = newName();
    onNext('update_aliases', () => open(name).publish(CRAWL, only('crawled')));
    await open(name).publish({ source: 'wordnet', embeddingModel: null, unlessCrawled: true }, only('starter'));
    expect((await open(name).entries())[0].id).toBe('crawled');
    expect(await collectionsOf(name)).toHaveLength(1);
  });

  it.each(['create_collection', 'upsert_points', 'update_aliases'])(
    'survives a lost reply to %s',
    async (operation) => {
      const store = open();
      onNext(operation, () => 'drop');
      await store.publish(CRAWL, only('a'));
      expect([qdrant.intercept, (await store.entries())[0].id]).toEqual([undefined, 'a']);
    },
  );

  it('opens a collection of format 1 whole, though it has no index on the type', async () => {
    const headers = { 'api-key': apiKey, 'content-type': 'application/json' };
    for (const { method, path, body } of readRows(fixture('qdrant-requests.jsonl'))) {
      await fetch(qdrant.url + path, { method, headers, body: JSON.stringify(body) });
    }
    await expectFormat1Whole(open('promptheon'));
  });

  it('refuses an index of a newer format', async () => {
    const name = newName();
    await open(name).publish(CRAWL, only('a'));
    await clientOf(qdrant).setPayload(name, { points: [0], payload: { info: { formatVersion: 99 } } });
    await expect(open(name).entries()).rejects.toThrow(/format 99/);
    await expect(open(name).publish(CRAWL, [])).rejects.toThrow(/format 99/);
  });
});

describe('failures', () => {
  const failureOf = async (options) => {
    const error = await openQdrantStore(options)
      .info()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StoreUnavailableError);
    expect(error.message).not.toMatch(/secret|\n/);
    return error.message;
  };

  it('names the cause in one line, without a secret', async () => {
    const website = await serveOnLoopback(async (_, response) => response.end('<html></html>'));
    const closed = `http://user:secret@127.0.0.1:${await freePort()}`;
    expect(await failureOf({ url: closed, apiKey })).toMatch(/cannot be reached .*ECONNREFUSED.*QDRANT_URL/);
    expect(await failureOf({ url: qdrant.url, apiKey: 'secret-but-wrong' })).toMatch(/refused the key.*QDRANT_API_KEY/);
    expect(await failureOf({ url: `${qdrant.url}/elsewhere`, apiKey })).toMatch(/is not Qdrant/);
    expect(await failureOf({ url: website.url }).finally(website.stop)).toMatch(/is not Qdrant/);
    qdrant.intercept = () => 503;
    expect(await failureOf({ url: qdrant.url, apiKey })).toMatch(/failing or overloaded/);
    expect(() => openQdrantStore({ url: 'localhost:6333' })).toThrow(/QDRANT_URL/);
    expect(() => openQdrantStore({ url: qdrant.url, apiKey: 'secret…' })).toThrow(/QDRANT_API_KEY holds/);
  });

  it.each([
    ['http://qdrant', 6333, ''],
    ['http://qdrant:80', 80, ''],
    ['http://host.example/qdrant/', 80, '/qdrant'],
    ['https://host.example', 443, ''],
    ['https://host.example:6333/dashboard#/collections', 6333, ''],
  ])('reads the address %s', (url, port, prefix) => {
    expect(parseAddress(url)).toMatchObject({ port, prefix });
  });
});

describe.skipIf(withoutShared)('the adapter', () => {
  it('refuses an unindexed filter and a body that the OpenAPI file does not allow', async () => {
    const name = newName();
    const { version } = await open(name).publish(CRAWL, only('a'));
    const scroll = (condition) => clientOf(qdrant).scroll(`${name}-${version}`, { filter: { must: [condition] } });
    await expect(scroll({ key: 'json', match: { value: 'a' } })).rejects.toThrow();
    await expect(scroll({ key: 'kind', match: { equals: 'a' } })).rejects.toThrow();
    expect(qdrant.rejections.splice(0)).toEqual([
      expect.stringMatching(/^Index required/),
      expect.stringMatching(/^Format/),
    ]);
  });
});
