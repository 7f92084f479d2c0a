import { otherEnd, pagelessName, relationKey } from '../../src/lore/relation.js';
import { linkFrom } from '../../src/search/graph/relative.js';
import { displayName, foldName } from '../../src/text/names.js';
import { readRows, readSharedRows, sharedPath } from '../../test/support/shared.js';
import { crawlingOf } from '../../test/support/wiki/crawling-of.js';
import { pageTexts } from '../support/page-texts.js';
import { relationRowKey, relationRows } from '../support/relation-rows.js';
import { share } from '../support/share.js';

/** Below this, the sample no longer speaks for the index and must be drawn again. */
const STILL_HELD = 0.8;
const BORNE_OUT = 0.97;
const GENEALOGY = 0.9;
const STATED_KIN = 0.9;

/** Scores the index's relations against the gold rows, a genealogy, their own pages and labelled samples. */
export default async function evaluateRelations({ store }) {
  const deities = await store.entries();
  const relations = await store.relations(deities.map(({ id }) => id));
  const keys = new Set(relations.map(relationKey));
  const isFound = (type, source, target) =>
    Boolean(source && target) && keys.has(relationKey({ type, source: source.id, target: target.id, label: '' }));
  return [
    ...scoreGold(deities, isFound),
    scoreGenealogy(deities, isFound),
    await scoreQuotes(store, relations),
    ...scoreSample(relations, readRows(new URL('relations-sample.jsonl', import.meta.url))),
    ...(await scoreOtherPantheons()),
  ];
}

export function scoreGold(deities, isFound) {
  const titled = (title) =>
    deities.find((deity) => deity.title === title) ?? deities.find((deity) => deity.name === title);
  const rows = readSharedRows('gold/relations.jsonl').map((row) => ({
    ...row,
    text: `${row.source} ${row.type} ${row.target}`,
    isFound: isFound(row.type, titled(row.source), titled(row.target)),
  }));
  const [held, denied] = [rows.filter((row) => row.holds), rows.filter((row) => !row.holds)];
  const missed = held.filter((row) => !row.isFound).map((row) => row.text);
  const invented = denied.filter((row) => row.isFound).map((row) => row.text);
  return [
    {
      measure: 'Gold relations, true rows found',
      value: `${held.length - missed.length}/${held.length}`,
      target: 'at least 90%',
      met: missed.length <= held.length * 0.1,
      misses: missed,
    },
    {
      measure: 'Gold relations, false rows found',
      value: `${invented.length}/${denied.length}`,
      target: 'at most 1',
      met: invented.length <= 1,
      misses: invented,
    },
  ];
}

export function scoreGenealogy(deities, isFound) {
  const called = (name) => {
    const named = deities.filter((deity) => foldName(deity.name) === foldName(name));
    return named.length > 0 ? named : deities.filter(({ aliases }) => aliases.map(foldName).includes(foldName(name)));
  };
  const rows = readSharedRows('gold/genealogy.jsonl')
    .map((row) => ({ ...row, title: `${row.subject} ${row.relation} ${row.object}` }))
    .map((row) => ({ ...row, sources: called(row.subject), targets: called(row.object) }))
    .filter(({ sources, targets }) => sources.length > 0 && targets.length > 0);
  const isRecalled = ({ relation, sources, targets }) => {
    const type = relation === 'parent_of' ? 'parent' : 'consort';
    return sources.some((source) => targets.some((target) => isFound(type, source, target)));
  };
  return share('Genealogy, recall among pairs that are both indexed', rows, isRecalled, GENEALOGY);
}

export async function scoreQuotes(store, relations) {
  const texts = await pageTexts(store);
  const evidence = relations.flatMap((relation) => relation.evidence);
  const misses = evidence
    .filter(({ page, quote }) => quote === '' || !texts.get(page)?.includes(quote))
    .map(({ page, quote }) => `${page}: ${quote}`);
  const unsourced = relations.filter((relation) => relation.evidence.length === 0).map(relationKey);
  return {
    measure: "Quotes that are in their page's cleaned text",
    value: `${evidence.length - misses.length}/${evidence.length}, for ${relations.length} relations`,
    target: 'all',
    met: evidence.length > 0 && misses.length + unsourced.length === 0,
    misses: [...misses, ...unsourced],
  };
}

/** Only a verdict on a relation and a quote that the index still holds is counted. */
export function scoreSample(relations, sample) {
  const present = new Set(relationRows(relations).map(relationRowKey));
  const rows = sample.map((row) => ({ ...row, title: relationRowKey(row) }));
  const isHeld = ({ title }) => present.has(title);
  return [
    share('Judged relations that the index still holds, with the same quote', rows, isHeld, STILL_HELD),
    share('Of those, borne out by the quote (model-labelled)', rows.filter(isHeld), ({ right }) => right, BORNE_OUT),
  ];
}

/** With the instant embedder, since no vector bears on a relation. */
async function scoreOtherPantheons() {
  const crawling = crawlingOf({ apiUrl: 'http://127.0.0.1:9/api.php', requests: [] });
  try {
    await crawling.crawl({ dump: sharedPath('wiki/more.xml.gz') });
    return await scoreStatedKin(crawling.store, readRows(new URL('relations-other-pantheons.jsonl', import.meta.url)));
  } finally {
    await crawling.close();
  }
}

export async function scoreStatedKin(store, labelled) {
  const entries = await store.entries();
  const relations = await store.relations(entries.map(({ id }) => id));
  const namesOf = (id) => {
    const entry = entries.find((one) => one.id === id);
    return (entry ? [entry.name, ...entry.aliases] : [displayName(pagelessName(id))]).map(foldName);
  };
  const rows = labelled.flatMap(({ page, kin, names, holds = true }) => {
    const id = entries.find(({ title }) => title === page)?.id;
    const found = relations
      .filter((relation) => [relation.source, relation.target].includes(id) && linkFrom(relation, id) === kin)
      .flatMap((relation) => namesOf(otherEnd(relation, id)));
    return names.map((name) => ({ title: `${page}: ${kin} ${name}`, holds, isFound: found.includes(foldName(name)) }));
  });
  const [stated, mistaken] = [rows.filter(({ holds }) => holds), rows.filter(({ holds }) => !holds)];
  return [
    share('Other pantheons: plainly stated kin found (model-labelled)', stated, (row) => row.isFound, STATED_KIN),
    share('Other pantheons: likely misreadings avoided', mistaken, (row) => !row.isFound, 1),
  ];
}
