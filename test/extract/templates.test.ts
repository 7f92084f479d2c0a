import { describe, expect, it } from 'vitest';
import { sharedPath, withoutShared } from '../support/shared.js';
import { crawlingOf } from '../support/wiki/crawling-of.js';

describe.skipIf(withoutShared)('a dump whose text stands in templates', () => {
  it('is indexed with its dashes, numbers and both parents', async ({ onTestFinished }) => {
    const crawling = crawlingOf({ apiUrl: 'http://127.0.0.1:9/api.php', requests: [] });
    onTestFinished(crawling.close);
    await crawling.crawl({ dump: sharedPath('cases/templates.xml') });
    const { id, summary } = (await crawling.store.entries()).find(({ title }) => title === 'Tavo');
    for (const words of ["The Iliad's poet", 'him—briefly', 'As of 2011', '12,000', '4–6'])
      expect(summary).toContain(words);
    const relations = await crawling.store.relations([id]);
    const parents = relations.filter(({ kind, target }) => kind === 'parent' && target === id);
    expect(parents.map(({ source }) => source).sort()).toEqual(['mera', 'oru']);
  });
});
