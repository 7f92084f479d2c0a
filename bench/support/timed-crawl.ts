// Run by the crawl benchmark in a process of its own, so that its memory can be told apart. Prints JSON.
import { createCrawler } from '#built/src/crawl/create-crawler.js';
import { createLocalEmbedder } from '#built/src/models/embeddings/local-embedder.js';
import { passageDocument } from '#built/src/store/documents.js';
import { openEmbeddedStore } from '#built/src/store/embedded/embedded-store.js';
import { userCache } from '../../test/support/user-cache.js';

const [work, apiUrl, dataDir] = process.argv.slice(2);
const store = openEmbeddedStore(dataDir);
const embedder = createLocalEmbedder({ cacheDir: userCache('models'), endpoint: process.env.HF_ENDPOINT });

async function timed(task) {
  const start = performance.now();
  const result = await task();
  return { seconds: (performance.now() - start) / 1000, result };
}

async function indexedDocuments() {
  const documents = [];
  for (const entry of await store.entries())
    for (const passage of await store.passages(entry.id)) documents.push(passageDocument(passage, entry));
  return documents;
}

async function embedAll() {
  const documents = await indexedDocuments();
  const { seconds } = await timed(() => embedder.embedDocuments(documents));
  return { seconds };
}

async function crawl() {
  const startedAt = Date.now();
  const { seconds, result } = await timed(() => createCrawler({ store, embedder, wiki: { apiUrl }, dataDir }).crawl());
  const { outcome, requests, pagesRead, passagesEmbedded } = result;
  return { startedAt, seconds, outcome, requests, pagesRead, passagesEmbedded };
}

// The model's download belongs to neither side.
await embedder.embedQuery('ready');
const figures = await (work === 'embed' ? embedAll() : crawl());
await Promise.all([embedder.close(), store.close()]);
console.log(JSON.stringify(figures));
