import { splitSentences } from '../../src/text/sentences.js';

const [HITS, RANKED, QUOTED] = [30, 24, 5];
const FUSION_CONSTANT = 60;

/**
 * The simplest reading over our own models, with nothing tuned: fuse keyword and vector hits, rank them, and show the two
 * neighbouring sentences that rank best in each of the best five. It never gives a short answer, and never declines.
 */
export async function baselineReading(library, reader, question) {
  const ways = [{ keywords: question }, { vector: await library.queryVector(question) }];
  const fused = new Map();
  for (const by of ways) {
    for (const [rank, { passage }] of (await library.store.search({ by, limit: HITS })).entries()) {
      fused.set(passage.id, { passage, score: (fused.get(passage.id)?.score ?? 0) + 1 / (FUSION_CONSTANT + rank) });
    }
  }
  const passages = best([...fused.values()], RANKED).map(({ passage }) => passage);
  const rank = (texts) => reader.rank(question, texts);
  const headed = ({ entryId, section }, text) =>
    `${[library.entry(entryId).name, section].filter(Boolean).join(', ')}: ${text}`;
  const scores = await rank(passages.map((passage) => headed(passage, passage.text)));
  const quotes = [];
  for (const { passage, score } of best(
    passages.map((passage, at) => ({ passage, score: scores[at] })),
    QUOTED,
  )) {
    const sentences = splitSentences(passage.text);
    const pairs = sentences
      .slice(0, Math.max(1, sentences.length - 1))
      .map((_, at) => sentences.slice(at, at + 2).join(' '));
    const own = await rank(pairs.map((pair) => headed(passage, pair)));
    quotes.push(
      ...best(
        pairs.map((text, at) => ({ text, score: score + own[at] })),
        1,
      ),
    );
  }
  return best(quotes, QUOTED)
    .map(({ text }) => text)
    .join('\n\n');
}

const best = (items, count) => items.toSorted((a, b) => b.score - a.score).slice(0, count);
