import { onTestFinished } from 'vitest';
import { untilAborted } from '../../src/base/until-aborted.js';
import { EmbeddingUnavailableError } from '../../src/models/embeddings/errors.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { crawlingOf } from '../support/wiki/crawling-of.js';
import { smallPages } from '../support/wiki/small-pages.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';

/** A starter set that is ready made; most tests need none. */
export const starterOf = (knowledge = { entries: [], passages: [], relations: [] }) => ({
  starterSet: async () => knowledge,
  starterNames: async () => knowledge.entries.map(({ name }) => name),
});

export const WITH_WORDNET = { starter: undefined };

/** For one test, on the small wiki with these pages added or replaced. */
export async function smallCrawling(pages = {}, options = {}) {
  const wiki = await startSmallWiki({ ...smallPages(), ...pages });
  const crawling = crawlingOf(wiki, { starter: starterOf(), ...options });
  onTestFinished(() => Promise.all([wiki.stop(), crawling.close()]));
  return crawling;
}

export async function crawledOnce(pages = {}, options = {}) {
  const crawling = await smallCrawling(pages, options);
  await crawling.crawl();
  return crawling;
}

export const unavailableEmbedder = () => ({
  ...hashEmbedder(),
  embedDocuments: () => Promise.reject(new EmbeddingUnavailableError('The model could not be downloaded.')),
});

/** An embedder that makes nothing until `open` is called. */
export function gatedEmbedder() {
  const embedder = hashEmbedder();
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  const embedDocuments = (documents, signal) =>
    untilAborted(opened, signal).then(() => embedder.embedDocuments(documents));
  return { ...embedder, embedDocuments, open };
}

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
