import { readRows } from '../../test/support/shared.js';
import { attributeRows, rowKey } from '../support/attribute-rows.js';
import { pageTexts } from '../support/page-texts.js';
import { share } from '../support/share.js';

const BORNE_OUT = 0.97;
/** With fewer of the judged rows left, the verdicts no longer describe this index: draw again. */
const STILL_HELD = 0.9;

const readSample = () => readRows(new URL('attributes-sample.jsonl', import.meta.url));

export default async function evaluateAttributes({ store }, judged = readSample()) {
  const entries = await store.entries();
  const held = new Set(attributeRows(entries).map(rowKey));
  const sample = judged.map((row) => ({
    title: rowKey(row),
    isRight: row.right,
  }));
  const isHeld = ({ title }) => held.has(title);
  const owners = entries.filter(({ attributes }) => attributes.length > 0);
  return [
    { measure: 'Attributes', value: `${held.size}, of ${owners.length} entries` },
    await scoreQuotes(store, owners),
    share('Judged attributes that the index still holds', sample, isHeld, STILL_HELD),
    share(
      'Of those, borne out by their quote (model-labelled)',
      sample.filter(isHeld),
      (row) => row.isRight,
      BORNE_OUT,
    ),
  ];
}

async function scoreQuotes(store, entries) {
  const texts = await pageTexts(store);
  const quotes = entries
    .flatMap(({ attributes }) => attributes.flatMap(({ evidence }) => evidence))
    .map(({ page, quote }) => ({ title: `${page}: ${quote}`, page, quote }));
  const isVerbatim = ({ page, quote }) => quote !== '' && texts.get(page)?.includes(quote);
  return share("Quotes that are in their page's cleaned text", quotes, isVerbatim, 1);
}
