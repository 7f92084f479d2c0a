import { EventEmitter, once } from 'node:events';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { collect, crawlState, deity, passage, sample } from './sample.js';

const embedder = hashEmbedder({ dimensions: 64 });
export const CRAWL = { source: 'wikipedia', embeddingModel: null };
export const only = (id) => [{ kind: 'entry', entry: deity(id, id) }];
const ids = (items) => items.map((item) => item.id ?? item.passage.id);

/** Records that stop half-way until `resume` is called. */
export function heldRecords(id) {
  const events = new EventEmitter();
  async function* records() {
    yield* only(id);
    for (let position = 0; position < 130; position++)
      yield { kind: 'passage', passage: passage(id, position, 'Word.') };
    events.emit('reached');
    await once(events, 'resume');
  }
  return { records: records(), reached: once(events, 'reached'), resume: () => events.emit('resume') };
}

/** What every store must do. `newPlace` gives a function that opens stores on one new, empty index. */
export function describeStoreContract(newPlace) {
  let store;
  let other;
  beforeEach(async () => {
    const open = await newPlace();
    store = open();
    other = open();
  });
  afterEach(() => Promise.all([store.close(), other.close()]));

  const keywords = async (text, filter?, limit = 10) =>
    ids(await store.search({ by: { keywords: text }, filter, limit }));
  const latestIds = async () => ids(await other.info().then(() => other.entries()));
  const publishSample = () =>
    publishKnowledge(store, sample(), { source: 'wikipedia', embedder, extraRecords: crawlState() });

  it('is empty before the first publication', async () => {
    await store.markChecked();
    expect(await store.info()).toBeUndefined();
    expect([await store.entries(), await store.relations(['a']), await keywords('sky')]).toEqual([[], [], []]);
    expect(await collect(store.read('page'))).toEqual([]);
  });

  describe('with an index', () => {
    beforeEach(publishSample);

    it('gives back what was published, in order', async () => {
      const { entries: deities, relations } = sample();
      expect((await other.info()).counts).toEqual({ deities: 6, entries: 6, passages: 6, relations: 3 });
      expect((await collect(other.read('entry'))).map((record) => record.entry)).toEqual(deities);
      expect([...(await collect(other.read('page'))), ...(await collect(other.read('article')))]).toEqual(crawlState());
      expect(ids(await other.passages('thor'))).toEqual(['thor#0', 'thor#1']);
      expect(await other.relations(['freyja', 'njord'])).toEqual(relations.slice(0, 2));
      expect(await other.relations(['~Móði'])).toEqual(relations.slice(2));
      expect([await other.relations([]), await other.passages('nobody')]).toEqual([[], []]);
      const [vector] = await embedder.embedDocuments([{ title: 'An', text: 'He sits above all others.' }]);
      expect(await other.vectors(['an', 'nobody'])).toEqual(new Map([['an', vector]]));
      expect((await other.vectors([])).size).toBe(0);
    });

    it('filters deities and passages alike, before the limit', async () => {
      const vector = await embedder.embedQuery('hammer');
      const cases = [
        [{}, ['thor', 'amaterasu', 'freyja', 'an', 'njord', 'hnoss']],
        [{ cultures: ['japanese', 'mesopotamian'] }, ['amaterasu', 'an']],
        [{ cultures: ['norse'], notRoles: ['war'] }, ['njord', 'hnoss']],
        [{ roles: ['war'], gender: 'female' }, ['freyja']],
        [{ notCultures: ['norse'], notIds: ['amaterasu'], roles: [] }, ['an']],
        [{ ids: ['njord'] }, ['njord']],
        [{ cultures: ['unheard-of'] }, []],
      ];
      for (const [filter, expected] of cases) {
        expect(ids(await store.entries(filter))).toEqual(expected);
        expect(ids(await store.entries(filter, 1))).toEqual(expected.slice(0, 1));
        const hits = await store.search({ by: { vector }, filter, limit: 10 });
        expect(new Set(hits.map((hit) => hit.passage.entryId))).toEqual(
          new Set(expected.filter((id) => id !== 'hnoss')),
        );
      }
      expect(await keywords('goats chariot', { gender: 'female' }, 1)).toEqual(['freyja#0']);
    });

    it('ranks by BM25, forgiving case, accents and endings, and counts name and heading as text', async () => {
      const hits = await store.search({ by: { keywords: 'which one has CHARIOTS pulled by a goat?' }, limit: 5 });
      expect(ids(hits)).toEqual(['thor#1', 'freyja#0']);
      expect(hits[0].score).toBeCloseTo(5.58, 1);
      expect(await keywords("njordr's")).toEqual(['njord#0']);
      expect(await keywords('belongings')).toEqual(['thor#1']);
      expect(await keywords('天照')).toEqual(['amaterasu#0']);
      expect(await keywords('An')).toEqual(['an#0']);
      expect([await keywords('who is the'), await keywords('sky', {}, 0)]).toEqual([[], []]);
    });

    it('ranks by cosine, and refuses the vector of another model', async () => {
      const vector = await embedder.embedQuery('Thor: Two goats pull his chariot across the sky.');
      const hits = await store.search({ by: { vector }, limit: 2 });
      expect(ids(hits)).toEqual(['thor#1', expect.any(String)]);
      expect(hits[0].score).toBeCloseTo(1, 4);
      await expect(store.search({ by: { vector: new Float32Array(3) }, limit: 1 })).rejects.toThrow(/another model/);
    });

    it('takes any text as a query', async () => {
      const odd = [
        '"',
        "'); DROP TABLE records; --",
        'NEAR(* OR',
        '\0',
        '\ud800',
        '😀',
        'x'.repeat(50_000),
        '__proto__',
      ];
      for (const text of [...odd, ...fc.sample(fc.string({ unit: 'binary' }), { seed: 1, numRuns: 20 })]) {
        expect(await keywords(`${text} cave`)).toContain('amaterasu#0');
      }
      expect(await store.relations(odd.filter((text) => text.isWellFormed()))).toEqual([]);
    });

    it('notes a check without making a new version', async () => {
      const old = { publishedAt: '2020-01-01T00:00:00.000Z', checkedAt: '2020-01-02T00:00:00.000Z' };
      const before = await store.publish({ ...CRAWL, dates: old }, only('a'));
      await store.markChecked();
      const after = await other.info();
      expect({ ...after, checkedAt: old.checkedAt }).toEqual(before);
      expect(after.checkedAt > old.checkedAt).toBe(true);
    });

    it('serves the old index during a publication, and the new one to every reader after it', async () => {
      const held = heldRecords('new');
      const publishing = store.publish(CRAWL, held.records);
      await held.reached;
      expect([(await other.entries()).length, await keywords('cave')]).toEqual([6, ['amaterasu#0']]);
      held.resume();
      expect(await publishing).toEqual(await other.info());
      expect([ids(await other.entries()), await keywords('cave')]).toEqual([['new'], []]);
    });

    it('keeps the old index when the records fail or contradict themselves', async () => {
      const before = await store.info();
      const failure = new Error('cancelled');
      async function* failing() {
        yield* only('a');
        throw failure;
      }
      const sized = (id, length) => ({ ...only(id)[0], vector: new Float32Array(length) });
      await expect(store.publish(CRAWL, failing())).rejects.toBe(failure);
      await expect(store.publish(CRAWL, [...only('a'), ...only('a')])).rejects.toThrow(/twice/);
      await expect(store.publish(CRAWL, [{ kind: 'passage', passage: passage('a', 0, '') }])).rejects.toThrow(/before/);
      await expect(store.publish({ ...CRAWL, embeddingModel: 'm' }, [sized('a', 2), sized('b', 3)])).rejects.toThrow(
        /differ/,
      );
      expect(await other.info()).toEqual(before);
    });
  });

  it('brings back the index before an undoable publication, once, with the later check', async () => {
    expect(await store.restorePrevious()).toBeUndefined();
    await store.publish(CRAWL, only('oldest'));
    const before = await store.publish({ ...CRAWL, undoesTo: 'replaced' }, only('before'));
    await store.publish({ ...CRAWL, undoesTo: 'replaced' }, only('stage'));
    const { checkedAt } = await store.publish({ ...CRAWL, undoesTo: 'same' }, only('after'));
    expect(await latestIds()).toEqual(['after']);

    expect(await store.restorePrevious()).toEqual({ ...before, checkedAt });
    expect([await other.info(), await latestIds()]).toEqual([{ ...before, checkedAt }, ['before']]);
    await other.verify();
    expect([await other.restorePrevious(), await latestIds()]).toEqual([undefined, ['before']]);
  });

  it('carries entries over with their passages, vectors and keywords, but only from the index that serves', async () => {
    const { info } = await publishSample();
    const carrying = { ...CRAWL, embeddingModel: embedder.model, carriesFrom: info.version };
    const entry = deity('thor', 'Thor', { roles: ['sky'] });
    const [passages, vectors] = [await store.passageRecords('thor'), await store.vectors(['thor'])];
    const fresh = [...only('new'), { kind: 'passage', passage: passage('new', 0, 'A chariot.') }];
    const { counts } = await store.publish(carrying, [...fresh, { kind: 'carried', entry }]);
    expect([counts.passages, await latestIds()]).toEqual([3, ['new', 'thor']]);
    expect([await other.passageRecords('thor'), await other.vectors(['thor'])]).toEqual([passages, vectors]);
    expect([await keywords('chariot'), await keywords('chariot cave', { roles: ['sky'] })]).toEqual([
      ['new#0', 'thor#1'],
      ['thor#1'],
    ]);
    await expect(store.publish(carrying, [{ kind: 'carried', entry }])).rejects.toThrow('replaced during the crawl');
  });

  it('publishes from its own records, over many pages of them', async () => {
    const pages = Array.from({ length: 300 }, (_, index) => ({ kind: 'page', key: `p${index}`, data: index }));
    await store.publish(CRAWL, pages);
    await store.publish(CRAWL, store.read('page'));
    expect(await collect(other.read('page'))).toEqual(pages);
  });

  it('holds entries of other types, and filters and counts deities apart', async () => {
    const beast = deity('beast', 'Beast', { type: 'creature' });
    await store.publish(CRAWL, [
      ...only('god'),
      { kind: 'entry', entry: beast },
      ...['god', 'beast'].map((id) => ({ kind: 'passage', passage: passage(id, 0, 'It roars.') })),
    ]);
    expect((await other.info()).counts).toMatchObject({ deities: 1, entries: 2 });
    expect(await other.entries({ types: ['creature', 'place'] })).toEqual([beast]);
    expect(await keywords('roars', { types: ['deity'] })).toEqual(['god#0']);
    expect(await keywords('roars', { types: ['creature'] })).toEqual(['beast#0']);
  });

  it('searches an index without vectors by keyword alone', async () => {
    await publishKnowledge(store, sample(), { source: 'wordnet' });
    expect(await store.info()).toMatchObject({ source: 'wordnet', embeddingModel: null });
    expect(await keywords('cave')).toEqual(['amaterasu#0']);
    expect(await store.search({ by: { vector: await embedder.embedQuery('cave') }, limit: 3 })).toEqual([]);
    expect((await store.vectors(['thor'])).size).toBe(0);
  });

  it('lets the later of two overlapping publishers win, whole', async () => {
    const slow = heldRecords('slow');
    const publishing = store.publish(CRAWL, slow.records);
    await slow.reached;
    await other.publish(CRAWL, only('quick'));
    slow.resume();
    await publishing;
    expect([await latestIds(), (await other.passages('slow')).length]).toEqual([['slow'], 130]);
  });

  it('lets a starter set replace a starter set, but a crawl only when told to', async () => {
    const starter = { source: 'wordnet', embeddingModel: null, unlessCrawled: true };
    await store.publish(starter, only('first'));
    await store.publish(starter, only('second'));
    expect(await latestIds()).toEqual(['second']);

    const late = heldRecords('late');
    const publishing = store.publish(starter, late.records);
    await late.reached;
    const crawled = await other.publish(CRAWL, only('crawled'));
    late.resume();
    expect(await publishing).toEqual(crawled);
    expect(await latestIds()).toEqual(['crawled']);

    await store.publish({ ...starter, unlessCrawled: false }, only('restored'));
    expect(await latestIds()).toEqual(['restored']);
  });
}
