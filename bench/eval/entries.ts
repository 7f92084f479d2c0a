import { readFileSync } from 'node:fs';
import { ENTRY_TYPES } from '../../src/lore/entry.js';
import { readSharedRows, sharedPath } from '../../test/support/shared.js';
import { crawlingOf } from '../../test/support/wiki/crawling-of.js';
import { share } from '../support/share.js';

const RIGHT_TYPE = 0.9;
const MAX_STRAYS = 1;
const DEITY_SCORES = 0.97;
const INVENTED = ['fiction', 'parody'];

/** The types of the index's entries, and the deities of a second dump, which holds other pantheons. */
export default async function evaluateEntries({ store }) {
  return [...scoreTypes(await store.entries()), ...scoreOtherPantheons(await crawlOtherPantheons())];
}

export function scoreTypes(entries) {
  const types = new Map(entries.map(({ title, type }) => [title, type]));
  const rows = readSharedRows('gold/entries.jsonl').map(({ title, type }) => ({
    title: `${title}: ${types.get(title) ?? 'not indexed'}, for ${type ?? 'none'}`,
    wanted: type,
    found: types.get(title),
  }));
  const [mythic, everyday] = [rows.filter(({ wanted }) => wanted), rows.filter(({ wanted }) => !wanted)];
  const strays = everyday.filter(({ found }) => found).map(({ title }) => title);
  const count = (wanted) => entries.filter(({ type }) => type === wanted).length;
  return [
    { measure: 'Entries by type', value: ENTRY_TYPES.map((type) => `${type} ${count(type)}`).join(', ') },
    share('Gold entries indexed with the right type', mythic, ({ wanted, found }) => wanted === found, RIGHT_TYPE),
    {
      measure: 'Everyday pages in the index',
      value: `${strays.length}/${everyday.length}`,
      target: `at most ${MAX_STRAYS}`,
      met: strays.length <= MAX_STRAYS,
      misses: strays,
    },
  ];
}

/** With the instant embedder, since no vector bears on a page's type. */
async function crawlOtherPantheons() {
  const crawling = crawlingOf({ apiUrl: 'http://127.0.0.1:9/api.php', requests: [] });
  try {
    await crawling.crawl({ dump: sharedPath('wiki/more.xml.gz') });
    return await crawling.store.entries();
  } finally {
    await crawling.close();
  }
}

export function scoreOtherPantheons(entries) {
  const types = new Map(entries.map(({ title, type }) => [title, type]));
  const [, ...lines] = readFileSync(sharedPath('wiki/more.tsv'), 'utf8').trim().split(/\r?\n/);
  const rows = lines
    .map((line) => line.split('\t'))
    .map(([title, , , , label, culture]) => ({ title, label, culture, isDeity: types.get(title) === 'deity' }))
    .filter(({ label }) => label !== 'borderline');
  const [taken, deities] = [rows.filter(({ isDeity }) => isDeity), rows.filter(({ label }) => label === 'deity')];
  const invented = rows.filter(({ culture }) => INVENTED.includes(culture));
  return [
    share('Other pantheons: deity precision', taken, ({ label }) => label === 'deity', DEITY_SCORES),
    share('Other pantheons: deity recall', deities, ({ isDeity }) => isDeity, DEITY_SCORES),
    share('Other pantheons: fiction kept out', invented, ({ title }) => !types.has(title), 1),
  ];
}
