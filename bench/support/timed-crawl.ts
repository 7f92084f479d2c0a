// Run by the crawl benchmark in a process of its own, so that its memory can be told apart. Prints JSON.
import { createCrawler } from '#built/src/crawl/create-crawler.js';
import { createLocalEmbedder } from '#built/src/models/embeddings/local-embedder.js';
import { openEmbeddedStore } from '#built/src/store/embedded/embedded-store.js';
import { passageDocument } from '#built/src/store/known-vectors.js';
import { userCache } from '../../test/support/user-cache.js';

/** Enough to start every embedding process. */
const WARMING_DOCUMENTS = 100;

// crawl FOLDER API_URL, or embed FOLDER HALF for the even (0) or odd (1) passages of the index there.
const [work, dataDir, argument] = process.argv.slice(2);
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

// The model's download belongs to neither side.
await embedder.embedQuery('ready');
if (work === 'embed') {
  const documents = await indexedDocuments();
  const half = documents.filter((_, at) => at % 2 === Number(argument));
  await embedder.embedDocuments(documents.slice(0, WARMING_DOCUMENTS));
  const { seconds } = await timed(() => embedder.embedDocuments(half));
  console.log(JSON.stringify({ seconds }));
} else {
  const wiki = { apiUrl: argument };
  const startedAt = Date.now();
  const { seconds, result } = await timed(() => createCrawler({ store, embedder, wiki, dataDir }).crawl());
  const { outcome, requests, pagesRead, passagesEmbedded } = result;
  console.log(JSON.stringify({ startedAt, seconds, outcome, requests, pagesRead, passagesEmbedded }));
}
await Promise.all([embedder.close(), store.close()]);
