import { buildParts } from '#built/src/setup/parts.js';
import { isWorthDrawing } from '../../src/lore/graph.js';
import { readSettings } from '../../src/setup/settings.js';
import { startGemini } from '../../test/support/gemini/index.js';
import { cleanEnvironment, projectPath } from '../../test/support/product.js';
import { finishAtOnce, THREE_PANTHEONS } from '../../test/support/scripts.js';
import { readSharedRows } from '../../test/support/shared.js';
import { askByRecipe, followRecipe } from '../support/notebook-recipe.js';
import { cacheWithoutAnswers, openTestIndex } from '../support/test-index.js';
import { median, millisecondsOf } from '../support/timing.js';

const MODEL = 'gemini-3.8-flash';
const CALL_MS = 500;
const LEAST_SPEED_UP = 3.5;
const CALLS = { ours: 2, notebook: 9 };
const MODEL_ROUNDS = 3;
const WARM_UPS = 3;
const ROUNDS = 7;

export default async function answer() {
  const { settings, close } = await openTestIndex(readSettings(cleanEnvironment(), projectPath('bench')));
  await close();
  const parts = buildParts({ ...settings, reader: false }, { cache: cacheWithoutAnswers() });
  const gemini = await startGemini();
  try {
    return [...(await againstNotebook(settings, gemini)), ...(await againstPicture(parts))];
  } finally {
    await Promise.all([parts.close(), gemini.stop()]);
  }
}

/**
 * Both sides stop at the finished graph, and draw nothing. The stand-in takes the same time over every call, so the
 * time follows from the count of calls: it shows that our own work adds little, and nothing about a real model's speed.
 */
export async function againstNotebook(settings, gemini) {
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
  const ask = (wantsLabels) => async () => {
    const { driver, figure } = await researcher.answerQuestion(THREE_PANTHEONS);
    if (driver !== 'gemini') throw new Error('The stand-in model’s answer was set aside.');
    if (wantsLabels && !figure.graph.edges.some(({ kind }) => kind === 'described')) {
      throw new Error('No label reached the graph, so the two sides did not do the same work.');
    }
  };
  try {
    const base = await measure(followRecipe(CALL_MS), () =>
      askByRecipe(THREE_PANTHEONS, { store, gemini, model: MODEL }),
    );
    const labelled = await measure(finishAtOnce({ delayMs: CALL_MS, withLabelling: true }), ask(true));
    const plain = await measure(finishAtOnce({ delayMs: CALL_MS }), ask(false));
    const row = (work, ours, field, verdict = {}) => ({
      work,
      baseline: 'the notebook’s recipe',
      ours: `${Math.round(ours[field])} ${field}`,
      base: `${Math.round(base[field])} ${field}`,
      ratio: base[field] / ours[field],
      ...verdict,
    });
    return [
      row(`three pantheons, both sides labelling pairs, at ${CALL_MS} ms a model call`, labelled, 'ms', {
        target: `${LEAST_SPEED_UP}× less`,
        met: base.ms / labelled.ms >= LEAST_SPEED_UP,
      }),
      row('the model calls, from which that time follows', labelled, 'calls', {
        target: `${CALLS.ours} against ${CALLS.notebook}`,
        met: labelled.calls <= CALLS.ours && base.calls === CALLS.notebook,
      }),
      row('the tokens', labelled, 'tokens'),
      row('not like for like: ours without labelling', plain, 'ms'),
      row('its model calls', plain, 'calls', { target: '1', met: plain.calls === 1 }),
      row('its tokens', plain, 'tokens'),
    ];
  } finally {
    await close();
  }
}

/** Without a model, all work is our own. The reader is off: its cost has a target of its own in the search benchmark. */
async function againstPicture({ researcher, renderer }) {
  const timings = [];
  for (const { question } of readSharedRows('gold/questions.jsonl').filter(({ empty }) => !empty)) {
    if (!isWorthDrawing((await researcher.answerQuestion(question)).figure)) continue;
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
    work: `all our work for one warm answer without the reader, ${which}`,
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
