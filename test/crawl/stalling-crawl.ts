// A crawl to be killed: it embeds one batch, says so, and never gets further.
import { createCrawler } from '../../src/crawl/create-crawler.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { hashEmbedder } from '../support/hash-embedder.js';

const [apiUrl, dataDir] = process.argv.slice(2);
const embedder = hashEmbedder();
const embedDocuments = (documents) => {
  if (embedder.embedded.length === 0) return embedder.embedDocuments(documents);
  console.log(embedder.embedded.length);
  return new Promise(() => {});
};
const store = openEmbeddedStore(dataDir);
await createCrawler({ store, embedder: { ...embedder, embedDocuments }, wiki: { apiUrl }, dataDir }).crawl();
