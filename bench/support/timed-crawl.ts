// Run by the crawl benchmark in a process of its own, so that its memory can be told apart. Prints JSON.
import { readFileSync } from 'node:fs';
import { createCrawler } from '#built/src/crawl/create-crawler.js';
import { createLocalEmbedder } from '#built/src/models/embeddings/local-embedder.js';
import { passageDocument } from '#built/src/store/documents.js';
import { openEmbeddedStore } from '#built/src/store/embedded/embedded-store.js';
import { userCache } from '../../test/support/user-cache.js';

/** The baseline embeds one passage in this many. */
const SAMPLE_STEP = 2;
/** Linux counts processor time in hundredths of a second. */
const TICKS_A_SECOND = 100;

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

async function embedSample() {
  const sample = (await indexedDocuments()).filter((_, at) => at % SAMPLE_STEP === 0);
  const { seconds } = await timed(() => embedder.embedDocuments(sample));
  return { seconds };
}

async function crawl() {
  const startedAt = Date.now();
  const { seconds, result } = await timed(() => createCrawler({ store, embedder, wiki: { apiUrl }, dataDir }).crawl());
  const { outcome, requests, pagesRead, passagesEmbedded } = result;
  return { startedAt, seconds, outcome, requests, pagesRead, passagesEmbedded };
}

/** The processor time of the child processes that have ended: cutime and cstime in proc(5). */
function childSeconds() {
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_A_SECOND;
}

const before = childSeconds();
// The model's download belongs to neither side.
await embedder.embedQuery('ready');
const figures = await (work === 'embed' ? embedSample() : crawl());
await Promise.all([embedder.close(), store.close()]);
console.log(JSON.stringify({ ...figures, modelSeconds: childSeconds() - before }));
