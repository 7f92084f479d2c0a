import { relationKey } from '../../src/lore/relation.js';
import { foldName } from '../../src/text/names.js';
import { readRows, readSharedRows } from '../../test/support/shared.js';

/** Scores the index's relations against the gold rows, a genealogy, their own pages and a labelled sample. */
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
    scoreSample(relations),
  ];
}

function scoreGold(deities, isFound) {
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

function scoreGenealogy(deities, isFound) {
  const called = (name) => {
    const named = deities.filter((deity) => foldName(deity.name) === foldName(name));
    return named.length > 0 ? named : deities.filter(({ aliases }) => aliases.map(foldName).includes(foldName(name)));
  };
  const rows = readSharedRows('gold/genealogy.jsonl')
    .map((row) => ({ ...row, sources: called(row.subject), targets: called(row.object) }))
    .filter(({ sources, targets }) => sources.length > 0 && targets.length > 0);
  const misses = rows
    .filter(({ relation, sources, targets }) => {
      const type = relation === 'parent_of' ? 'parent' : 'consort';
      return !sources.some((source) => targets.some((target) => isFound(type, source, target)));
    })
    .map(({ subject, relation, object }) => `${subject} ${relation} ${object}`);
  const value = `${rows.length - misses.length}/${rows.length}`;
  return { measure: 'Genealogy, recall among pairs that are both indexed', value, misses };
}

async function scoreQuotes(store, relations) {
  const texts = new Map();
  for await (const { key, data } of store.read('article')) {
    const lines = [...data.infobox, ...data.sections.flatMap(({ paragraphs }) => paragraphs)];
    texts.set(key, lines.map(({ text }) => text).join('\n'));
  }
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

/** A verdict is on a relation with its label, so one that has changed since counts as gone. */
function scoreSample(relations) {
  const idOf = ({ source, label, target }) => `${source} | ${label} | ${target}`;
  const present = new Set(relations.map(idOf));
  const sample = readRows(new URL('relations-sample.jsonl', import.meta.url));
  const wrong = sample.filter((row) => !row.right);
  const gone = sample.filter((row) => !present.has(idOf(row)));
  return {
    measure: 'Random relations that their evidence bears out (model-labelled)',
    value: `${sample.length - wrong.length}/${sample.length}; ${sample.length - gone.length} of them still in the index`,
    target: 'at least 95%',
    met: wrong.length <= sample.length * 0.05,
    misses: [...wrong.map((row) => `wrong: ${idOf(row)}`), ...gone.map((row) => `gone: ${idOf(row)}`)],
  };
}
