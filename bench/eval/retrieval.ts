import { findDeities } from '../../src/search/find-deities.js';
import { foldName } from '../../src/text/names.js';
import { readRows, readSharedRows } from '../../test/support/shared.js';

const PASSAGES_FOR_FIVE_DEITIES = 300;

/** Recall against plain vector search, on the rows whose answer is the name or an alias of an indexed deity. */
export default async function evaluateRetrieval({ store, parts }) {
  const library = await parts.openLibrary();
  const plainVectors = async (question) => {
    const vector = await parts.embedder.embedQuery(question);
    const hits = await store.search({ by: { vector }, limit: PASSAGES_FOR_FIVE_DEITIES });
    return [...new Set(hits.map(({ passage }) => passage.entryId))];
  };
  const ours = async (question) => (await findDeities(library, question, {})).map(({ deity }) => deity.id);

  async function compare(measure, allRows, top) {
    const rows = allRows
      .map((row) => ({ ...row, wanted: row.answers.flatMap((name) => library.catalog.names.exact(foldName(name))) }))
      .filter(({ wanted }) => wanted.length > 0);
    const [plainMisses, misses] = [await missesOf(plainVectors, rows, top), await missesOf(ours, rows, top)];
    const recall = (missed) => `${rows.length - missed.length}/${rows.length}`;
    const value = `${recall(misses)}; plain vector search ${recall(plainMisses)}`;
    return { measure, value, misses, isHalved: rows.length > 0 && misses.length <= plainMisses.length / 2 };
  }

  const trivia = await compare('Trivia, recall@5', readSharedRows('gold/trivia.jsonl'), 5);
  const deeds = readRows(new URL('deed-questions.jsonl', import.meta.url));
  return [
    { ...trivia, target: 'at most half its misses', met: trivia.isHalved },
    await compare('Deeds (model-labelled, fitted on), recall@1', deeds, 1),
  ];
}

async function missesOf(search, rows, top) {
  const misses = [];
  for (const { question, wanted } of rows) {
    const found = (await search(question)).slice(0, top);
    if (!wanted.some(({ id }) => found.includes(id)))
      misses.push(`${question} → ${wanted[0].name}, not ${found.join(', ')}`);
  }
  return misses;
}
