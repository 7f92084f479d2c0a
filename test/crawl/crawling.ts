import { onTestFinished } from 'vitest';
import { EmbeddingUnavailableError } from '../../src/models/embeddings/errors.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { crawlingOf } from '../support/wiki/crawling-of.js';
import { smallPages } from '../support/wiki/small-pages.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';

/** For one test, on the small wiki with these pages added or replaced. */
export async function smallCrawling(pages = {}) {
  const wiki = await startSmallWiki({ ...smallPages(), ...pages });
  const crawling = crawlingOf(wiki);
  onTestFinished(() => Promise.all([wiki.stop(), crawling.close()]));
  return crawling;
}

export async function crawledOnce(pages = {}) {
  const crawling = await smallCrawling(pages);
  await crawling.crawl();
  return crawling;
}

export const unavailableEmbedder = () => ({
  ...hashEmbedder(),
  embedDocuments: () => Promise.reject(new EmbeddingUnavailableError('The model could not be downloaded.')),
});

/** Time that passes only by sleeping, which returns at once. */
export function virtualClock() {
  let time = 0;
  return {
    now: () => time,
    async sleep(ms) {
      time += ms;
    },
  };
}
