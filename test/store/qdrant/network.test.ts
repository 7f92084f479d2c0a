import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { publishKnowledge } from '../../../src/store/knowledge.js';
import { openQdrantStore } from '../../../src/store/qdrant/qdrant-store.js';
import { hashEmbedder } from '../../support/hash-embedder.js';
import { spawnProduct } from '../../support/product.js';
import { startQdrant } from '../../support/qdrant.js';
import { testFolder } from '../../support/test-folder.js';
import { until } from '../../support/until.js';
import { CRAWL, only } from '../contract.js';
import { collect, deity, sample } from '../sample.js';

let qdrant;
beforeAll(async () => {
  qdrant = await startQdrant();
});
afterAll(() => qdrant?.stop());
afterEach(() => {
  Object.assign(qdrant, { intercept: undefined, queryLimit: Number.POSITIVE_INFINITY });
  expect(qdrant.rejections.splice(0)).toEqual([]);
});

const open = (name = randomUUID(), more = {}) => openQdrantStore({ url: qdrant.url, name, ...more });
const idsIn = async (store) => (await store.entries()).map(({ id }) => id);

describe('a publication', () => {
  it.each([CRAWL, { source: 'wordnet', embeddingModel: null }])(
    'keeps the old index when the alias swap to one from $source fails half-way',
    async (publication) => {
      const name = randomUUID();
      await open(name).publish(CRAWL, only('old'));
      qdrant.intercept = (operation) => (operation === 'update_aliases' ? 'half' : undefined);
      await expect(open(name, { patienceMs: 500 }).publish(publication, only('new'))).rejects.toThrow(/Qdrant/);
      expect(await idsIn(open(name))).toEqual(['old']);
    },
  );

  it('goes on after the server was away for longer than a few retries, and says that it waits', async () => {
    const warnings = [];
    const store = open(undefined, { warn: (warning) => warnings.push(warning) });
    let refusals = 0;
    qdrant.intercept = (operation) => (operation === 'upsert_points' && refusals++ < 5 ? 'away' : undefined);
    await store.publish(CRAWL, only('a'));
    expect(await idsIn(store)).toEqual(['a']);
    expect(warnings).toEqual([expect.stringMatching(/cannot be reached.*waits/s)]);
  });

  it('stops waiting when it is cancelled', async () => {
    const stop = new AbortController();
    const store = open(undefined, { warn: () => stop.abort(new Error('Cancelled.')) });
    qdrant.intercept = (operation) => (operation === 'upsert_points' ? 'away' : undefined);
    await expect(store.publish({ ...CRAWL, signal: stop.signal }, only('a'))).rejects.toThrow('Cancelled.');
  });

  it('leaves no draft after Ctrl-C in an import', async () => {
    const now = new Date().toISOString();
    const header = {
      kind: 'header',
      format: 'promptheon-index',
      formatVersion: 2,
      ...CRAWL,
      publishedAt: now,
      checkedAt: now,
    };
    const lines = [header, ...Array.from({ length: 2000 }, (_, at) => ({ kind: 'deity', ...deity(`d${at}`, 'D') }))];
    const drafts = async () => (await qdrant.collections()).filter((name) => name.startsWith('promptheon-'));
    const plain = join(
      testFolder({ 'index.jsonl': lines.map((line) => `${JSON.stringify(line)}\n`).join('') }),
      'index.jsonl',
    );
    const product = spawnProduct(['import', plain], { env: { QDRANT_URL: qdrant.url } });
    qdrant.intercept = async (operation) => {
      if (operation !== 'create_field_index') return;
      qdrant.intercept = undefined;
      product.child.kill('SIGINT');
      await until(() => product.stderr || product.child.signalCode);
    };
    const { code } = await product.exited;
    expect([code, await drafts()]).toEqual([1, []]);
    expect(product.stderr).toMatch(/stopped.*unchanged/);
  });

  it('asks for the copies that the host set', async () => {
    await open(undefined, { replicas: 2 }).publish(CRAWL, only('a'));
    expect(qdrant.requests.findLast(({ operation }) => operation === 'create_collection').body.replication_factor).toBe(
      2,
    );
  });
});

describe('reading', () => {
  it('takes one request for the latest version, and one for all that is asked together', async () => {
    const store = open();
    const embedder = hashEmbedder({ dimensions: 16 });
    await publishKnowledge(store, sample(), { source: 'wikipedia', embedder });
    await Promise.all([store.entries(), store.relations(['an'])]);
    const vector = await embedder.embedQuery('cave');
    qdrant.requests.length = 0;
    await store.info();
    await Promise.all([store.entries(), store.relations(['thor']), store.relations(['freyja'])]);
    await Promise.all([{ keywords: 'cave' }, { vector }].map((by) => store.search({ by, limit: 3 })));
    const passages = await Promise.all(['thor', 'an', 'hnoss'].map((id) => store.passages(id)));
    expect(passages.map(({ length }) => length)).toEqual([2, 1, 0]);
    expect(qdrant.requests.map(({ operation }) => operation)).toEqual([
      'get_points',
      'query_batch_points',
      'scroll_points',
    ]);
  });

  it('keeps to the page size of a server in strict mode', async () => {
    const name = randomUUID();
    await publishKnowledge(open(name), sample(), { source: 'wikipedia' });
    qdrant.queryLimit = 2;
    expect([(await open(name).entries()).length, (await collect(open(name).read('relation'))).length]).toEqual([6, 3]);
  });

  it('names the address to use when QDRANT_URL ends in /collections', () => {
    expect(() => openQdrantStore({ url: `${qdrant.url}/collections` })).toThrow(`QDRANT_URL to ${qdrant.url}.`);
  });
});
