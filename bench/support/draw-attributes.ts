import { hash } from 'node:crypto';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { attributeRows, rowKey } from './attribute-rows.js';

// npx tsx bench/support/draw-attributes.ts DATA_FOLDER SEED
// Prints a random sample of attributes, to be judged for bench/eval/attributes-sample.jsonl: there `right` replaces `quote`.

const SAMPLE_SIZE = 50;
const [folder, seed] = process.argv.slice(2);
if (!folder || !seed) {
  console.error('Give the data folder of a crawled index, and a seed.');
  process.exit(2);
}

const store = openEmbeddedStore(folder);
const lots = attributeRows(await store.entries()).map((row) => ({
  row,
  lot: hash('sha256', `${seed}|${rowKey(row)}`),
}));
await store.close();
for (const { row } of lots.sort((a, b) => (a.lot < b.lot ? -1 : 1)).slice(0, SAMPLE_SIZE))
  console.log(JSON.stringify(row));
