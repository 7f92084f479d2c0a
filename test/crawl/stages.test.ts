import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { dueCrawl } from '../../src/crawl/due-crawl.js';
import { timeLeft, trackProgress } from '../../src/crawl/progress.js';
import { starterSet } from '../../src/crawl/starter/starter-set.js';
import { EmbeddingUnavailableError } from '../../src/models/embeddings/errors.js';
import { createGeminiEmbedder } from '../../src/models/embeddings/gemini-embedder.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { foldName } from '../../src/text/names.js';
import { FREE_TIER, startMeteredEmbeddings } from '../support/gemini/embedding-quota.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { forThisTest } from '../support/test-folder.js';
import { faults } from '../support/wiki/faulty-server.js';
import { riverGods } from '../support/wiki/small-pages.js';
import { gatedEmbedder, smallCrawling, starterOf, unavailableEmbedder, virtualClock } from './crawling.js';

const starter = await starterSet();
const WITH_STARTER = { starter: starterOf(starter) };
const AUTOMATIC = { first: true, weekly: true };

async function starterNamesLost(store) {
  const namesOf = (entries) => entries.flatMap(({ name, aliases }) => [name, ...aliases]).map(foldName);
  const known = new Set(namesOf(await store.entries()));
  return namesOf(starter.entries).filter((name) => !known.has(name));
}

async function stoppedAfterOpening(pages = {}) {
  const crawling = await smallCrawling(pages, WITH_STARTER);
  await publishKnowledge(crawling.store, starter, { source: 'wordnet', embedder: crawling.embedder });
  crawling.wiki.fault = ({ wantsText, titles }) =>
    wantsText && titles.includes('Lists of deities') && { status: 403, body: '' };
  const report = await crawling.crawl();
  crawling.wiki.fault = undefined;
  return { ...crawling, report };
}

it('answers from the best-known pages before it has read a list, and knows all that the starter set did', async () => {
  const { store, report, entry } = await stoppedAfterOpening();
  expect(report).toMatchObject({ outcome: 'failed', stages: 1 });
  const info = await store.info();
  expect(info).toMatchObject({ source: 'wikipedia', embeddingModel: 'hash', partial: { lacks: 'pages' } });
  expect(dueCrawl(info, AUTOMATIC).request).toEqual({});
  expect((await store.search({ by: { keywords: 'goats' }, limit: 1 }))[0].passage.url).toContain('wikipedia.org');

  const entries = await store.entries();
  expect(entries).toHaveLength(starter.entries.length);
  expect(entries.filter(({ url }) => !url.includes('wikipedia.org'))).toHaveLength(info.partial.starterEntries);
  expect(await starterNamesLost(store)).toEqual([]);
  expect((await store.vectors(entries.map(({ id }) => id))).size).toBe(entries.length);
  // A gloss's relation moves to the page that replaced it, under that page's id.
  const { id } = await entry('Mars (mythology)');
  expect(await store.relations([id])).toContainEqual(expect.objectContaining({ source: id, target: 'romulus' }));
});

it('ends an interrupted first crawl without the starter set, and refuses a limited one until then', async () => {
  const { crawl, store } = await stoppedAfterOpening();
  expect((await crawl({ portal: 'List of Norse deities' })).notes[0]).toContain('first crawl is unfinished');
  expect(await crawl()).toMatchObject({ outcome: 'published', entries: 13, removed: [], stages: 0 });
  expect((await store.info()).partial).toBeUndefined();
  expect((await crawl()).outcome).toBe('unchanged');
});

it('keeps the starter set beside a portal and a deity that are crawled alone, and is still due a whole crawl', async () => {
  const { crawl, store, embedder, entry } = await smallCrawling({}, WITH_STARTER);
  await publishKnowledge(store, starter, { source: 'wordnet', embedder });
  expect((await crawl({ portal: 'List of Norse deities' })).added).toEqual(['Odin', 'Sól (Norse mythology)', 'Thor']);
  expect(await crawl({ deity: 'Zeus' })).toMatchObject({ outcome: 'published', added: ['Zeus'], removed: [] });
  expect(new Set(embedder.embedded.map(({ title }) => title))).toEqual(new Set(['Zeus']));
  expect([await starterNamesLost(store), (await entry('Thor')).url]).toEqual([
    [],
    expect.stringContaining('wikipedia'),
  ]);
  expect(dueCrawl(await store.info(), AUTOMATIC).request).toEqual({});
  expect(await crawl()).toMatchObject({ outcome: 'published', entries: 13 });
});

it('publishes again as a slow crawl grows, the most listed first', async () => {
  const { crawl, wiki, store } = await smallCrawling(riverGods(120), WITH_STARTER);
  const clock = virtualClock();
  const held = [];
  wiki.fault = async () => {
    await clock.sleep(28_000);
    const { counts, partial } = (await store.info()) ?? {};
    const pages = partial && counts.entries - partial.starterEntries;
    if (pages && pages !== held.at(-1)) held.push(pages);
  };
  expect((await crawl({}, { clock })).stages).toBeGreaterThan(2);
  expect(held).toEqual(held.toSorted((a, b) => a - b));
  expect(held.at(-1)).toBeGreaterThan(90);
});

async function atVectorStage(options = {}) {
  const crawling = await smallCrawling(riverGods(60), WITH_STARTER);
  const embedder = gatedEmbedder();
  const ending = crawling.crawl(options, { embedder });
  await expect.poll(async () => (await crawling.store.info())?.partial?.lacks, { timeout: 50_000 }).toBe('vectors');
  return { ...crawling, embedder, ending };
}

it('publishes no stage just before the end, while an earlier one serves', async () => {
  const { store, crawl, embedder } = await smallCrawling(riverGods(200), WITH_STARTER);
  const publish = vi.spyOn(store, 'publish');
  // The first batch shows the pace, and the rest outlast the crawl's first look at whether a stage is due.
  let batches = 0;
  const embedDocuments = (documents) =>
    sleep(batches++ === 0 ? 0 : 1500).then(() => embedder.embedDocuments(documents));
  await crawl({}, { embedder: { ...embedder, embedDocuments } });
  expect(publish.mock.calls.map(([{ partial }]) => partial?.lacks)).toEqual(['pages', undefined]);
});

it('serves every page and the starter set by keyword while the vectors are made, the openings first', async () => {
  const { store, embedder, ending } = await atVectorStage();
  const { embeddingModel, counts, partial } = await store.info();
  expect([embeddingModel, counts.entries - partial.starterEntries]).toEqual([null, 73]);
  expect((await store.search({ by: { keywords: 'Rivergod59' }, limit: 1 }))[0].passage.entryId).toBe('rivergod59');
  expect(await starterNamesLost(store)).toEqual([]);

  embedder.open();
  const report = await ending;
  expect([report.entries, report.passagesEmbedded]).toEqual([73, report.passages]);
  expect(embedder.embedded.slice(-30).filter(({ text }) => /^In \w+ mythology/.test(text))).toEqual([]);
  expect(await store.info()).toMatchObject({ embeddingModel: 'hash' });
  expect((await store.info()).partial).toBeUndefined();
});

it('resumes a crawl stopped while it embedded, with no page fetched and no smaller stage', async () => {
  const cancel = new AbortController();
  const { crawl, store, ending } = await atVectorStage({ signal: cancel.signal });
  cancel.abort('stopped');
  await expect(ending).rejects.toBe('stopped');
  const { request } = dueCrawl(await store.info(), AUTOMATIC);
  expect(await crawl(request)).toMatchObject({ outcome: 'published', entries: 73, pagesRead: 0, stages: 0 });
  expect((await crawl()).outcome).toBe('unchanged');
});

it('says at once that the model failed, and tries it again when the pages are read', async () => {
  const { crawl, embedder } = await smallCrawling(riverGods(120));
  const notes = [];
  const embedDocuments = (documents) =>
    (notes.some((note) => note.includes('put off')) ? embedder : unavailableEmbedder()).embedDocuments(documents);
  const onProgress = ({ note }) => note && notes.push(note);
  const report = await crawl({ onProgress }, { embedder: { ...embedder, embedDocuments } });
  expect(notes).toContainEqual(expect.stringMatching(/put off.*could not be downloaded/));
  expect(report).toMatchObject({ passagesEmbedded: report.passages, notes: [] });
});

it('is due again within the hour when it could not embed, and then adds the vectors with no request', async () => {
  const { crawl, store, wiki } = await smallCrawling(riverGods(60));
  const { passages } = await crawl({}, { embedder: unavailableEmbedder() });
  const { checkedAt } = await store.info();
  const due = dueCrawl(await store.info(), AUTOMATIC);
  expect(due.pauseMs).toBeLessThan(45 * 60_000);
  expect(dueCrawl(await store.info(), { first: false, weekly: false })).toBeUndefined();

  wiki.fault = () => faults.serverError;
  const spent = hashEmbedder();
  const embedDocuments = (documents) =>
    spent.embedded.length > 0
      ? Promise.reject(new EmbeddingUnavailableError('No quota.'))
      : spent.embedDocuments(documents);
  expect(await crawl(due.request, { embedder: { ...spent, embedDocuments } })).toMatchObject({
    outcome: 'published',
    passagesEmbedded: 100,
  });
  expect(dueCrawl(await store.info(), AUTOMATIC)).toEqual(due);

  expect(await crawl(due.request)).toMatchObject({
    outcome: 'published',
    requests: 0,
    passagesEmbedded: passages - 100,
  });
  expect(await store.info()).toMatchObject({ embeddingModel: 'hash', checkedAt });
  expect(dueCrawl(await store.info(), AUTOMATIC)).toBeUndefined();
  wiki.fault = undefined;
  expect((await crawl()).outcome).toBe('unchanged');
});

it('tells the host at the first refusal that a free Gemini key cannot finish', async () => {
  const { crawl } = await smallCrawling(riverGods(400));
  const gemini = await forThisTest(startMeteredEmbeddings(FREE_TIER, { minuteMs: 600_000 }));
  const embedder = createGeminiEmbedder({ apiKey: 'key', baseUrl: gemini.url, minuteMs: 600_000 });
  const cancel = new AbortController();
  const onProgress = ({ note }) => note?.includes('cannot finish') && cancel.abort(note);
  await expect(crawl({ onProgress, signal: cancel.signal }, { embedder })).rejects.toMatch(
    /1,000 passages a day.*EMBEDDINGS=local/,
  );
  expect(gemini.served).toHaveLength(1);
});

it('gives the time left from the rate so far, or that of the embedding if longer', () => {
  let [time, background, shown] = [0, undefined, ''];
  const { onProgress } = trackProgress(
    (progress) => {
      shown = timeLeft(progress);
    },
    () => background,
    () => time,
  );
  const at = (seconds, stage, done) => {
    time = seconds * 1000;
    onProgress({ stage, done, total: 1000 });
    return shown;
  };
  expect([at(0, 'reading', 0), at(60, 'reading', 100)]).toEqual(['', 'at least 9 min left']);
  background = 9000;
  expect([at(120, 'reading', 200), at(130, 'embedding', 5)]).toEqual(['at least 2.5 h left', 'about 2.5 h left']);
});
