import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../src/base/errors.js';
import { isWorthDrawing } from '../src/lore/graph.js';
import { toExchange } from '../src/research/answer.js';
import { buildParts } from '../src/setup/parts.js';
import { readSettings } from '../src/setup/settings.js';
import { startOpenAi } from '../test/support/openai/index.js';
import { runMain } from './support/suites.js';
import { cacheWithoutAnswers } from './support/test-index.js';

// npx tsx bench/play.ts FOLDER [QUESTIONS]
//
// Lets a person, or a model with no API, stand behind the OpenAI-compatible driver. Each request is written to
// FOLDER/<question>-<turn>.request.json, and answered from <question>-<turn>.reply.json: { "text": … } or
// { "calls": [{ "name": …, "args": … }] }. Write the replies that are missing and run it again. A finished question's
// thread and answer go to <question>.txt, and its picture beside it; delete that file to have it played again.
// In QUESTIONS, one a line, "earlier >> later" is a follow-up.

await runMain(async () => {
  const [folder, list = new URL('played-questions.txt', import.meta.url)] = process.argv.slice(2);
  if (!folder) throw new UsageError('Name a folder for the requests and replies.');
  mkdirSync(folder, { recursive: true });
  const server = await startOpenAi();
  const llm = { baseUrl: server.url, model: server.model, protocol: 'native' as const };
  const settings = { ...readSettings(), gemini: undefined, llm };
  const { researcher, renderer, close } = buildParts(settings, { cache: cacheWithoutAnswers() });

  /** Gives the name of the reply that it lacks, if any. */
  async function play(line, path) {
    const [question, earlier] = line.split(' >> ').reverse();
    const history = earlier ? [toExchange(earlier, await researcher.answerQuestion(earlier, { isFree: true }))] : [];
    const stop = new AbortController();
    let turn = 0;
    server.script(({ body }) => {
      const reply = `${path}-${++turn}.reply.json`;
      writeFileSync(`${path}-${turn}.request.json`, JSON.stringify(body, null, 1));
      if (existsSync(reply)) return JSON.parse(readFileSync(reply, 'utf8'));
      stop.abort(reply);
      return { hang: true };
    });
    try {
      const answer = await researcher.answerQuestion(question, { history, signal: stop.signal });
      writeFileSync(`${path}.txt`, transcript(question, answer));
      if (isWorthDrawing(answer.figure)) writeFileSync(`${path}.png`, (await renderer.picture(answer.figure)).png);
    } catch (error) {
      if (!stop.signal.aborted) throw error;
    }
    return stop.signal.reason;
  }

  try {
    for (const [at, line] of readFileSync(list, 'utf8').trim().split('\n').entries()) {
      const path = join(folder, String(at + 1));
      const lacking = !existsSync(`${path}.txt`) && (await play(line, path));
      if (lacking) console.log(`Waiting for ${lacking}`);
    }
    return true;
  } finally {
    await Promise.all([close(), server.stop()]);
  }
});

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
