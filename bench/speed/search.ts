import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createCrawler } from '../../src/crawl/create-crawler.js';
import { passageId } from '../../src/lore/passage.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { hashEmbedder } from '../../test/support/hash-embedder.js';
import { freePort, scratchFolder } from '../../test/support/scratch.js';
import { readSharedRows, sharedPath } from '../../test/support/shared.js';
import { median } from '../support/timing.js';

const COPIES = 10;
const ROUNDS = 5;
const LIMIT = 40;
/** The wiki's real text with stand-in vectors of MiniLM's length: a search's time hardly depends on their values. */
const embedder = hashEmbedder({ dimensions: 384 });

export default async function benchSearch() {
  const scratch = scratchFolder();
  const [smallDir, largeDir] = ['small', 'large'].map((name) => join(scratch.path, name));
  const small = openEmbeddedStore(smallDir);
  const large = openEmbeddedStore(largeDir);
  try {
    const wiki = { apiUrl: `http://127.0.0.1:${await freePort()}/api.php` };
    const crawler = createCrawler({ store: small, embedder, wiki, dataDir: smallDir });
    const { passages } = await crawler.crawl({ dump: sharedPath('wiki/deities.xml.gz') });
    await large.publish({ source: 'wikipedia', embeddingModel: embedder.model }, copiesOf(small));

    const [smallMs, largeMs] = await timeSearches([small, large]);
    const [smallMb, largeMb] = [await memoryGrowth(smallDir), await memoryGrowth(largeDir)];
    const count = (number) => number.toLocaleString('en');
    return [
      {
        work: `search by keyword and vector, ${count(passages * COPIES)} passages`,
        baseline: `the same, ${count(passages)} passages`,
        ours: `${largeMs.toFixed(1)} ms, ${largeMb} MB`,
        base: `${smallMs.toFixed(1)} ms, ${smallMb} MB`,
        ratio: largeMs / smallMs,
        target: 'at most 10× the time',
        met: largeMs <= smallMs * COPIES,
      },
    ];
  } finally {
    await Promise.all([small.close(), large.close()]);
    scratch.remove();
  }
}

async function* copiesOf(store) {
  for (let copy = 0; copy < COPIES; copy++) {
    for await (const record of store.read('entry')) {
      yield { ...record, entry: { ...record.entry, id: `${record.entry.id}-copy${copy}` } };
    }
    for await (const record of store.read('passage')) {
      const entryId = `${record.passage.entryId}-copy${copy}`;
      yield { ...record, passage: { ...record.passage, entryId, id: passageId(entryId, record.passage.position) } };
    }
  }
}

/** Milliseconds a question, in the median round. The stores take turns, so that a busy machine slows both. */
async function timeSearches(stores) {
  const questions = readSharedRows('gold/trivia.jsonl')
    .slice(0, 50)
    .map((row) => row.question);
  const vectors = await Promise.all(questions.map((question) => embedder.embedQuery(question)));
  const rounds = stores.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [which, store] of stores.entries()) {
      const started = performance.now();
      for (const [index, keywords] of questions.entries()) {
        await store.search({ by: { keywords }, limit: LIMIT });
        await store.search({ by: { vector: vectors[index] }, limit: LIMIT });
      }
      rounds[which].push((performance.now() - started) / questions.length);
    }
  }
  return rounds.map(median);
}

/** How much a fresh process's resident size grows, in MB, by opening the index and searching it. */
async function memoryGrowth(dataDir) {
  const script = `
    import { openEmbeddedStore } from '#built/src/store/embedded/embedded-store.js';
    const before = process.memoryUsage.rss();
    const store = openEmbeddedStore(process.argv[1]);
    await store.search({ by: { keywords: 'god of the sea' }, limit: ${LIMIT} });
    await store.search({ by: { vector: new Float32Array(384).fill(1) }, limit: ${LIMIT} });
    console.log(String(Math.round((process.memoryUsage.rss() - before) / 2 ** 20)));`;
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, dataDir], {
    cwd,
  });
  return Number(stdout);
}
