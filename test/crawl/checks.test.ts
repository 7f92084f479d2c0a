import { join } from 'node:path';
import { expect, it } from 'vitest';
import { measureCrawls } from '../../bench/eval/crawl.js';
import { crawlRows } from '../../bench/support/crawl-rows.js';
import { firstAnswerFromWiki } from '../../bench/support/first-answer.js';
import { forThisTest, testFolder } from '../support/test-folder.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';

it('misses every target of the evaluation on a small wiki that never rests, beside an older dump', async () => {
  const wiki = await forThisTest(startSmallWiki());
  const dump = join(testFolder({ 'old.xml': wiki.dump() }), 'old.xml');
  wiki.remove('Hebe');
  wiki.fault = ({ params }) =>
    params.meta &&
    wiki.append('Thor', `\n== Tale ${performance.now()} ==\nThe goats ran off again, at ${performance.now()}.`);
  const rows = await measureCrawls(wiki, dump, ['Vorlag']);
  expect(rows.map(({ met }) => met)).toEqual(Array(6).fill(false));
});

it('misses every target of the benchmark for a slow, large crawl whose answers never cite the wiki', async () => {
  let version = 0;
  const parts = {
    store: { info: async () => ({ version: version++ }) },
    researcher: {
      answerQuestion: async () => ({ confidence: 'sure', sources: [{ url: 'https://en-word.net/lemma/Zeus' }] }),
    },
  };
  const answer = await firstAnswerFromWiki(parts, { requests: [] }, 'Who is Zeus?', Promise.resolve());
  const crawl = {
    startedAt: 0,
    seconds: 100,
    outcome: 'published',
    requests: 30,
    pagesRead: 100,
    passagesEmbedded: 9,
    peakMb: 1100,
  };
  const rows = crawlRows({ first: crawl, answer, again: crawl, alone: { seconds: 25 } });
  expect(rows.filter(({ target }) => target).map(({ met }) => met)).toEqual(Array(6).fill(false));
});
