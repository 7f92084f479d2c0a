import { expect, it } from 'vitest';
import { faults } from '../support/wiki/faulty-server.js';
import { riverGods, SMALL_DEITIES } from '../support/wiki/small-pages.js';
import { crawledOnce, smallCrawling, unavailableEmbedder, virtualClock } from './crawling.js';

const addTale = (text) => `${text}\n== Later tales ==\nFishermen told a new story about a storm and a lost boat.`;

it('keeps the index and says why when every fetch fails', async () => {
  const { crawl, wiki, store } = await crawledOnce();
  const before = await store.info();
  wiki.fault = () => faults.serverError;
  expect(await crawl()).toMatchObject({ outcome: 'failed', removed: [], notes: [expect.stringContaining('HTTP 500')] });
  wiki.fault = ({ wantsText }) => wantsText && faults.serverError;
  expect(await crawl({ full: true })).toMatchObject({
    outcome: 'failed',
    removed: [],
    failed: expect.arrayContaining([expect.objectContaining({ title: 'Lists of deities' })]),
  });
  expect((await store.info()).counts).toEqual(before.counts);
});

it('keeps the deities of a portal that cannot be fetched, and updates the rest', async () => {
  const { crawl, wiki, titles } = await crawledOnce();
  wiki.edit('Canaanite religion', addTale);
  wiki.edit('Thor', addTale);
  for (const failsOn of [({ wantsText }) => wantsText, () => true]) {
    wiki.fault = (request) => failsOn(request) && request.titles.includes('Canaanite religion') && faults.serverError;
    const report = await crawl();
    expect(report.failed).toEqual([
      { title: 'Canaanite religion', reason: 'the wiki answered HTTP 500: Something broke' },
    ]);
    expect(await titles()).toEqual(SMALL_DEITIES);
  }
  wiki.fault = undefined;
  await crawl();
  expect(wiki.textsAsked()).toEqual(['Canaanite religion']);
});

it('keeps a page that cannot be fetched, even a moved one, and reads the others of its batch', async () => {
  const { crawl, wiki, store } = await crawledOnce();
  const passages = (await store.passages('odin')).length;
  const [{ revision }] = await store.entries({ ids: ['odin'] });
  wiki.edit('Thor', addTale);
  wiki.move('Odin', 'Woden');
  wiki.fault = ({ wantsText, titles }) => wantsText && titles.includes('Woden') && faults.serverError;
  expect(await crawl()).toMatchObject({ changed: ['Thor', 'Woden'], removed: [], failed: [{ title: 'Woden' }] });
  expect(await store.passages('odin')).toHaveLength(passages);
  expect(await store.entries({ ids: ['odin'] })).toMatchObject([{ revision }]);
});

it('keeps an index that has vectors when every embedding fails, and does not fetch again afterwards', async () => {
  const { crawl, wiki, store } = await crawledOnce();
  const before = await store.info();
  wiki.edit('Thor', addTale);
  const report = await crawl({ force: true }, { embedder: unavailableEmbedder() });
  expect(report).toMatchObject({ outcome: 'failed', notes: [expect.stringMatching(/Embedding failed.*downloaded/)] });
  expect(await store.info()).toEqual(before);
  expect(await crawl()).toMatchObject({ outcome: 'published', changed: ['Thor'], pagesRead: 0 });
});

it('turns a second crawl away while one runs, and rejects with the reason when that one is cancelled', async () => {
  const { crawl, wiki } = await crawledOnce();
  wiki.fault = faults.silence;
  const cancel = new AbortController();
  const first = crawl({ signal: cancel.signal }).catch((error) => error);
  await expect.poll(() => wiki.requests.length, { timeout: 30_000 }).toBe(1);
  await expect(crawl()).rejects.toThrow('Another crawl is running');
  cancel.abort('cancelled by a moderator');
  expect(await first).toBe('cancelled by a moderator');
  wiki.fault = undefined;
  expect((await crawl()).outcome).toBe('unchanged');
});

it('leaves alone an index crawled by a newer release', async () => {
  const { crawl, store } = await crawledOnce();
  await store.publish({ source: 'wikipedia', embeddingModel: null }, [
    { kind: 'page', key: 'head', data: { format: 99 } },
  ]);
  await expect(crawl()).rejects.toThrow('newer Promptheon');
});

/** Takes the wiki down, as its front servers show it, once the crawl has read some pages. */
async function withOutage(minutes) {
  const crawling = await smallCrawling(riverGods(60));
  const clock = virtualClock();
  const answered = [];
  let downAt;
  crawling.wiki.fault = (request) => {
    if (request.wantsText && request.titles.includes('Rivergod59')) downAt ??= clock.now();
    if (clock.now() < downAt + minutes * 60_000) return { status: 502, body: '<html>Bad gateway</html>' };
    answered.push(request);
  };
  const notes = [];
  const report = await crawling.crawl({ onProgress: ({ note }) => note && notes.push(note) }, { clock });
  const lookedUp = () =>
    answered.filter(({ params }) => params.prop?.startsWith('info')).flatMap(({ titles }) => titles);
  return { ...crawling, clock, report, notes, lookedUp };
}

it('waits out an outage of ten minutes, says so, and goes on without repeating a look-up', async () => {
  const { report, notes, lookedUp } = await withOutage(10);
  expect(report).toMatchObject({ outcome: 'published', deities: 73, failed: [] });
  expect(notes.join('\n')).toMatch(/is down \(.*HTTP 502: Bad gateway\): waiting.*\n.*goes on/);
  expect(new Set(lookedUp()).size).toBe(lookedUp().length);
});

it('gives up on an outage after half an hour, and the next crawl repeats no look-up that found a page', async () => {
  const { report, clock, crawl, lookedUp } = await withOutage(40);
  expect(report).toMatchObject({ outcome: 'failed', notes: [expect.stringContaining('half an hour')] });
  expect(clock.now()).toBeLessThan(31 * 60_000);
  await clock.sleep(15 * 60_000);
  expect(await crawl({}, { clock })).toMatchObject({ outcome: 'published', deities: 73 });
  expect(lookedUp().filter((title) => ['Zeus', 'Rivergod7'].includes(title))).toEqual(['Zeus', 'Rivergod7']);
});
