import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createLiveWiki } from '../../src/crawl/live-wiki.js';
import { withoutShared } from '../support/shared.js';
import { crawlingOf } from '../support/wiki/crawling-of.js';
import { faults } from '../support/wiki/faulty-server.js';
import { startTestWiki } from '../support/wiki/test-wiki.js';

describe.skipIf(withoutShared)('on real MediaWiki', { timeout: 300_000 }, () => {
  let crawling;
  let report;
  let requests;
  beforeAll(async () => {
    const wiki = await startTestWiki();
    crawling = crawlingOf(wiki);
    wiki.fault = () => ({ 3: faults.tooManyRequests(1), 70: faults.lag(1) })[wiki.requests.length];
    report = await crawling.crawl();
    wiki.fault = undefined;
    requests = [...wiki.requests];
  }, 900_000);
  afterAll(() => Promise.all([crawling?.wiki.stop(), crawling?.close()]));

  it('crawls through a 429 and lag, in at most one request for every five pages read', () => {
    expect(report).toMatchObject({ outcome: 'published', failed: [], requests: requests.length });
    expect(report.deities).toBeGreaterThan(400);
    expect(report.requests * 5).toBeLessThanOrEqual(report.pagesRead);
    expect(Math.max(...requests.map(({ titles }) => titles.length))).toBe(50);
  });

  it('indexes the gods, and not the pages that share their names', async () => {
    const titles = await crawling.titles();
    expect(titles).toEqual(expect.arrayContaining(['El (deity)', 'Mars (mythology)', 'Uranus (mythology)']));
    const traps = ['El', 'Sin', 'Ammon', 'Mars', 'Venus', 'Jupiter', 'Saturn', 'Uranus', 'Derketo (Conan)'];
    expect(titles.filter((title) => traps.includes(title))).toEqual([]);
  });

  it("fetches and embeds nothing when nothing changed, and after one edit only that page's new passage", async () => {
    const { crawl, wiki, embedder } = crawling;
    expect(await crawl()).toMatchObject({ outcome: 'unchanged', pagesRead: 0, passagesEmbedded: 0 });
    await wiki.append('Thor', '\n== A later tale ==\nFishermen told a new story about a storm and a lost boat.');
    expect(await crawl()).toMatchObject({ outcome: 'published', added: [], changed: ['Thor'], removed: [] });
    expect(wiki.textsAsked()).toEqual(['Thor']);
    expect(embedder.embedded.map(({ text }) => text)).toEqual([expect.stringContaining('lost boat')]);
  });

  it('answers live look-ups', async () => {
    const live = createLiveWiki({ apiUrl: crawling.wiki.apiUrl });
    const { signal } = new AbortController();
    expect((await live.search('Ogbunabali Igbo', signal)).map(({ title }) => title)).toContain('Ogbunabali');
    expect((await live.read('El (god)', signal)).title).toBe('El (deity)');
  });
});
