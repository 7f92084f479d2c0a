import { buildParts } from '#built/src/setup/parts.js';
import { readSettings } from '../../src/setup/settings.js';
import { startGemini } from '../../test/support/gemini/index.js';
import { cleanEnvironment, projectPath } from '../../test/support/product.js';
import { searchThenFinish, THREE_PANTHEONS } from '../../test/support/scripts.js';
import { readSharedRows } from '../../test/support/shared.js';
import { askByRecipe, followRecipe } from '../support/notebook-recipe.js';
import { cacheWithoutAnswers, openTestIndex } from '../support/test-index.js';
import { median, millisecondsOf } from '../support/timing.js';

const MODEL = 'gemini-3.8-flash';
const CALL_MS = 500;
const MODEL_ROUNDS = 3;
const WARM_UPS = 3;
const ROUNDS = 7;

export default async function answer() {
  const { settings, close } = await openTestIndex(readSettings(cleanEnvironment(), projectPath('bench')));
  await close();
  const parts = buildParts(settings, { cache: cacheWithoutAnswers() });
  const gemini = await startGemini();
  try {
    return [...(await againstNotebook(settings, gemini)), ...(await againstPicture(parts))];
  } finally {
    await Promise.all([parts.close(), gemini.stop()]);
  }
}

/** Both sides stop at the finished graph, and draw nothing. */
async function againstNotebook(settings, gemini) {
  const cache = cacheWithoutAnswers();
  const access = { apiKey: gemini.apiKey, baseUrl: gemini.url, models: [MODEL] };
  // As by default, so that the declarations of the Wikipedia tools count.
  const wiki = { ...settings.wiki, live: true };
  const { researcher, store, close } = buildParts({ ...settings, gemini: access, wiki }, { cache });
  async function measure(script, ask) {
    const times = [];
    for (let round = 0; round <= MODEL_ROUNDS; round++) {
      cache.clear();
      gemini.reset();
      gemini.script(script);
      times.push(await millisecondsOf(ask));
    }
    const { calls, inputTokens, outputTokens } = gemini.usage;
    return { ms: median(times.slice(1)), calls, tokens: inputTokens + outputTokens };
  }
  async function ask() {
    const { driver } = await researcher.answerQuestion(THREE_PANTHEONS);
    if (driver !== 'gemini') throw new Error('The rules answered in place of the stand-in model.');
  }
  try {
    const base = await measure(followRecipe(CALL_MS), () =>
      askByRecipe(THREE_PANTHEONS, { store, gemini, model: MODEL }),
    );
    const plain = await measure(searchThenFinish(undefined, { delayMs: CALL_MS }), ask);
    const labelled = await measure(searchThenFinish(undefined, { delayMs: CALL_MS, withLabelling: true }), ask);
    const row = (work, ours, field, unit, least?) => ({
      work,
      baseline: 'the notebook’s recipe',
      ours: `${Math.round(ours[field])} ${unit} in ${ours.calls} calls`,
      base: `${Math.round(base[field])} ${unit} in ${base.calls} calls`,
      ratio: base[field] / ours[field],
      ...(least && { target: `${least}× less`, met: base[field] / ours[field] >= least }),
    });
    return [
      row(`three pantheons, ${CALL_MS} ms a model call`, plain, 'ms', 'ms', 3),
      row('three pantheons, tokens', plain, 'tokens', 'tokens', 5),
      row('the same with labelling', labelled, 'ms', 'ms'),
      row('the same with labelling, tokens', labelled, 'tokens', 'tokens'),
    ];
  } finally {
    await close();
  }
}

/** With the rule planner, all work is our own. */
async function againstPicture({ researcher, renderer }) {
  const timings = [];
  for (const { question } of readSharedRows('gold/questions.jsonl').filter(({ empty }) => !empty)) {
    const rounds = [];
    while (rounds.length < WARM_UPS + ROUNDS) {
      let figure;
      const answering = await millisecondsOf(async () => ({ figure } = await researcher.answerQuestion(question)));
      const drawing = await millisecondsOf(() => renderer.picture(figure));
      rounds.push({ all: answering + drawing, drawing });
    }
    const [all, drawing] = ['all', 'drawing'].map((side) => median(rounds.slice(WARM_UPS).map((round) => round[side])));
    timings.push({ question, all, drawing });
  }
  const row = (which, { all, drawing }) => ({
    work: `all our work for one warm answer, ${which}`,
    baseline: 'drawing its PNG alone',
    ours: `${all.toFixed(0)} ms`,
    base: `${drawing.toFixed(0)} ms`,
    ratio: all / drawing,
    target: 'at most 2×',
    met: all / drawing <= 2,
  });
  const [worst] = timings.toSorted((a, b) => b.all / b.drawing - a.all / a.drawing);
  const threePantheons = timings.find(({ question }) => question === THREE_PANTHEONS);
  return [row('three pantheons', threePantheons), row(`the worst of ${timings.length} (“${worst.question}”)`, worst)];
}
