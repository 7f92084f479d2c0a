import { hash } from 'node:crypto';
import { citeAncient } from '../../src/lore/ancient-source.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';

// npx tsx bench/support/draw-attributions.ts DATA_FOLDER SEED [COUNT]
// Prints ancient attributions, of sentences and of ties alike, in random order, to be judged against their pages.

const [folder, seed, count = '100'] = process.argv.slice(2);
const store = openEmbeddedStore(folder);
const entries = await store.entries();
const rows = [];
const add = (sources = [], row) =>
  rows.push(...sources.map((source) => ({ source: citeAncient(source), isFootnote: source.isFootnote, ...row })));

for (const { id, title } of entries)
  for (const { text, attributions = [] } of await store.passages(id))
    for (const { start, end, sources } of attributions) add(sources, { page: title, quote: text.slice(start, end) });
for (const { source, label, target, evidence } of await store.relations(entries.map(({ id }) => id)))
  for (const { ancientSources, page, quote } of evidence)
    add(ancientSources, { tie: `${source} ${label} ${target}`, page, quote });
await store.close();

const lines = rows.map((row) => JSON.stringify(row)).map((line) => ({ line, order: hash('sha1', seed + line) }));
for (const { line } of lines.sort((a, b) => (a.order < b.order ? -1 : 1)).slice(0, Number(count))) console.log(line);
console.error(`Drawn from ${rows.length}.`);
