// A crawl that is killed while it publishes, or an undo that is killed just before or after its swap.
import files from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

const { moment, dataDir, apiUrl, qdrant } = JSON.parse(process.argv[2]);
const die = () => process.kill(process.pid, 'SIGKILL');

// The embedded store swaps by renaming its pointer. Qdrant's moments come at its server, where the test kills.
const { rename } = files;
if (moment === 'before the swap') files.rename = die;
if (moment === 'after the swap') files.rename = (...paths) => rename(...paths).then(die);
syncBuiltinESMExports();

const { createCrawler } = await import('#built/src/crawl/create-crawler.js');
const store = qdrant
  ? (await import('#built/src/store/qdrant/qdrant-store.js')).openQdrantStore(qdrant)
  : (await import('#built/src/store/embedded/embedded-store.js')).openEmbeddedStore(dataDir);

async function* untilTheLast(records) {
  yield* records;
  die();
}

const crawler = createCrawler({
  store: { ...store, publish: (publication, records) => store.publish(publication, untilTheLast(records)) },
  embedder: { model: 'hash', embedDocuments: async (documents) => documents.map(() => new Float32Array(256)) },
  starter: { starterNames: async () => [] },
  wiki: { apiUrl },
  dataDir,
});
await (moment === 'while publishing' ? crawler.crawl() : crawler.undo());
