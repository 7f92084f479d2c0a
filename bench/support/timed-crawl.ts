// Run by the crawl benchmark in a process of its own, so that its memory can be told apart. Prints JSON.
import { createCrawler } from '#built/src/crawl/create-crawler.js';
import { createLocalEmbedder } from '#built/src/models/embeddings/local-embedder.js';
import { openEmbeddedStore } from '#built/src/store/embedded/embedded-store.js';
import { passageDocument } from '#built/src/store/known-vectors.js';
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
  for (const deity of await store.entries())
    for (const passage of await store.passages(deity.id)) documents.push(passageDocument(passage, deity));
  return documents;
}

// The model's download belongs to neither side.
await embedder.embedQuery('ready');
if (work === 'embed') {
  const documents = await indexedDocuments();
  const { seconds } = await timed(() => embedder.embedDocuments(documents));
  console.log(JSON.stringify({ seconds }));
} else {
  const { seconds, result } = await timed(() => createCrawler({ store, embedder, wiki: { apiUrl }, dataDir }).crawl());
  console.log(JSON.stringify({ seconds, outcome: result.outcome }));
}
await Promise.all([embedder.close(), store.close()]);
