import { hash } from 'node:crypto';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { relationRowKey, relationRows } from './relation-rows.js';

// npx tsx bench/support/draw-relations.ts DATA_FOLDER SEED
// Prints a random sample of relations with their first quotes. To keep a verdict in bench/eval/relations-sample.jsonl,
// replace a row's `page` and `quote` with `right`.

const SAMPLE_SIZE = 100;
const [folder, seed] = process.argv.slice(2);
if (!folder || !seed) {
  console.error('Give the data folder of a crawled index, and a seed.');
  process.exit(2);
}

const store = openEmbeddedStore(folder);
const relations = await store.relations((await store.entries()).map(({ id }) => id));
await store.close();

const lots = relationRows(relations).map((row) => ({ row, lot: hash('sha256', `${seed}|${relationRowKey(row)}`) }));
for (const { row } of lots.sort((a, b) => (a.lot < b.lot ? -1 : 1)).slice(0, SAMPLE_SIZE)) {
  console.log(JSON.stringify(row));
}
