import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../src/base/errors.js';
import { isWorthDrawing } from '../src/lore/graph.js';
import { toExchange } from '../src/research/answer.js';
import { buildParts } from '../src/setup/parts.js';
import { readSettings } from '../src/setup/settings.js';
import { startOpenAi } from '../test/support/openai/index.js';
import { runMain } from './support/suites.js';
import { cacheWithoutAnswers } from './support/test-index.js';
import { median } from './support/timing.js';

// npx tsx bench/play.ts FOLDER [QUESTIONS]
//
// Lets a person, or a model with no API, stand behind the OpenAI-compatible driver. Each request is written to
// FOLDER/<question>-<turn>.request.json, and waits for <question>-<turn>.reply.json: { "text": … } or
// { "calls": [{ "name": …, "args": … }] }. The thread and the answer then go to <question>.txt, to be judged by reading.
// In QUESTIONS, one a line, "earlier >> later" is a follow-up.

const PATIENCE_MS = 3_600_000;
const POLL_MS = 500;

await runMain(async () => {
  const [folder, list = new URL('played-questions.txt', import.meta.url)] = process.argv.slice(2);
  if (!folder) throw new UsageError('Name a folder for the requests and replies.');
  mkdirSync(folder, { recursive: true });
  const lines = readFileSync(list, 'utf8').trim().split('\n');
  const waiting = new Map();
  const server = await startOpenAi({ script: ({ body }) => waiting.get(questionIn(body, waiting))(body) });
  const llm = { baseUrl: server.url, model: server.model, protocol: 'native' as const, timeoutMs: PATIENCE_MS };
  const { researcher, close } = buildParts(
    { ...readSettings(), gemini: undefined, llm },
    { cache: cacheWithoutAnswers() },
  );

  async function play(line, number, onAsked) {
    const [question, earlier] = line.split(' >> ').reverse();
    const history = earlier ? [toExchange(earlier, await researcher.answerQuestion(earlier, { isFree: true }))] : [];
    let turn = 0;
    waiting.set(question, async (body) => {
      const path = resolve(folder, `${number}-${++turn}`);
      writeFileSync(`${path}.request.json`, JSON.stringify(body, null, 1));
      onAsked();
      while (!existsSync(`${path}.reply.json`)) await sleep(POLL_MS);
      return JSON.parse(readFileSync(`${path}.reply.json`, 'utf8'));
    });
    const answer = await researcher.answerQuestion(question, { history });
    waiting.delete(question);
    writeFileSync(join(folder, `${number}.txt`), transcript(question, answer));
    return answer.usage.modelCalls;
  }

  try {
    const runs = [];
    // One search at a time, while the questions before it wait for their replies.
    for (const [at, line] of lines.entries())
      await new Promise((next) => runs.push(play(line, at + 1, next).finally(next)));
    const calls = await Promise.all(runs);
    console.log(`${calls.length} questions, ${calls.reduce((a, b) => a + b)} model calls, median ${median(calls)}.`);
    return true;
  } finally {
    await Promise.all([close(), server.stop()]);
  }
});

/** A request for labels names no question, and goes to the one that asked last. */
function questionIn({ messages }, waiting) {
  const said = messages.filter(({ role }) => role === 'user').map(({ content }) => content.split('\n')[0]);
  return said.findLast((text) => waiting.has(text)) ?? [...waiting.keys()].at(-1);
}

function transcript(question, { steps, text, notes, sources, figure, confidence, driver, usage }) {
  const { nodes, edges } = figure.graph;
  const drawn = nodes.map(({ id, name }) => (figure.answerIds?.includes(id) ? `*${name}` : name)).join(', ');
  return [
    `# ${question}`,
    ...steps.map((step) => `${step.type}: ${step.text}`),
    `\n${text}\n`,
    ...notes.map((note) => `Note: ${note}`),
    sources.map(({ number, title }) => `[${number}] ${title}`).join(' '),
    isWorthDrawing(figure) ? `Picture (${figure.shape}): ${drawn}; ${edges.length} edges` : 'No picture',
    `${driver}, ${confidence}, model calls: ${usage.modelCalls}\n`,
  ].join('\n');
}
