import { createHash } from 'node:crypto';
import { relationKey } from '../../src/lore/relation.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';

// npx tsx bench/support/draw-relations.ts DATA_FOLDER SEED
// Prints a random sample of relations with their first quotes, to be judged for bench/eval/relations-sample.jsonl.

const SAMPLE_SIZE = 100;
const [folder, seed] = process.argv.slice(2);
if (!folder || !seed) {
  console.error('Give the data folder of a crawled index, and a seed.');
  process.exit(2);
}

const store = openEmbeddedStore(folder);
const relations = await store.relations((await store.entries()).map(({ id }) => id));
await store.close();

const lots = relations.map((relation) => ({
  relation,
  lot: createHash('sha256')
    .update(`${seed}|${relationKey(relation)}`)
    .digest('hex'),
}));
for (const { relation } of lots.sort((a, b) => (a.lot < b.lot ? -1 : 1)).slice(0, SAMPLE_SIZE)) {
  const { source, label, target, evidence } = relation;
  console.log(JSON.stringify({ source, label, target, page: evidence[0].page, quote: evidence[0].quote }));
}
