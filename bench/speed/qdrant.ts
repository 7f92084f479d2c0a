import { pagelessName } from '../../src/lore/relation.js';
import { buildParts } from '../../src/setup/parts.js';
import { readSettings } from '../../src/setup/settings.js';
import { openQdrantStore } from '../../src/store/qdrant/qdrant-store.js';
import { startQdrant } from '../../test/support/qdrant.js';
import { readSharedRows } from '../../test/support/shared.js';
import { cacheWithoutAnswers, openTestIndex } from '../support/test-index.js';
import { median } from '../support/timing.js';

const DEITIES = 10_000;
/** Every sixth of the real questions: local mode scans every point for each request. */
const REAL_QUESTION_STRIDE = 6;
const UNKNOWN_NAME = 'Who is the father of Zzyzxqua?';
const MOST_IN_MEDIAN = 6;
const FEWER_THAN = 30;

/** Counts the requests that a question makes. Times would be those of local mode, so none is given. */
export default async function benchQdrant() {
  const [qdrant, index] = await Promise.all([startQdrant(), openTestIndex(readSettings())]);
  const settings = { ...index.settings, gemini: undefined, llm: undefined, qdrant: { url: qdrant.url } };
  const open = () =>
    buildParts({ ...settings, wiki: { ...settings.wiki, live: false } }, { cache: cacheWithoutAnswers() });
  async function requestsFor(parts, question) {
    const before = qdrant.requests.length;
    await parts.researcher.answerQuestion(question);
    return qdrant.requests.length - before;
  }
  const warm = open();
  try {
    const { counts } = await openQdrantStore(qdrant).publish(await index.parts.store.info(), padded(index.parts.store));
    const real = readSharedRows('gold/real-questions.jsonl').filter((_, row) => row % REAL_QUESTION_STRIDE === 0);
    const questions = [...readSharedRows('gold/questions.jsonl'), ...real].map(({ question }) => question);
    const colds = [await requestsFor(warm, UNKNOWN_NAME)];
    await warm.store.relations(['any']);
    const warms = [];
    for (const question of questions) warms.push(await requestsFor(warm, question));
    const cold = open();
    colds.push(await requestsFor(cold, questions[warms.indexOf(Math.max(...warms))]).finally(cold.close));

    const size = `${counts.deities.toLocaleString('en')} deities, ${counts.relations.toLocaleString('en')} relations`;
    const worst = (work, all) => ({
      work,
      ours: `${Math.max(...all)} requests`,
      target: `under ${FEWER_THAN}`,
      met: Math.max(...all) < FEWER_THAN,
    });
    return [
      {
        work: `median of ${questions.length} questions, ${size}`,
        ours: `${median(warms)} requests`,
        target: `at most ${MOST_IN_MEDIAN}`,
        met: median(warms) > 0 && median(warms) <= MOST_IN_MEDIAN,
      },
      worst('the worst of them', warms),
      worst('that one or an unknown name, as a new process’s first', colds),
    ];
  } finally {
    await warm.close();
    await Promise.all([qdrant.stop(), index.close()]);
  }
}

/** The real index, and obscure copies of its deities with the relations among them and their pageless kin. */
async function* padded(store) {
  for (const kind of ['entry', 'passage', 'relation']) yield* store.read(kind);
  const deities = await store.entries({ types: ['deity'] });
  const ids = new Set(deities.map(({ id }) => id));
  const isCopied = (id) => ids.has(id) || pagelessName(id);
  const relations = (await store.relations([...ids])).filter(
    ({ source, target }) => isCopied(source) && isCopied(target),
  );
  for (let copy = 1; copy * deities.length < DEITIES; copy++) {
    for (const deity of deities) {
      const name = `Copy${copy}${deity.id}`;
      yield {
        kind: 'entry',
        entry: { ...deity, id: `${deity.id}-${copy}`, name, title: name, aliases: [], prominence: 0 },
      };
    }
    for (const { source, target, ...rest } of relations) {
      yield { kind: 'relation', relation: { ...rest, source: `${source}-${copy}`, target: `${target}-${copy}` } };
    }
  }
}
