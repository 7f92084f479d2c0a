import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { UsageError } from '../src/base/errors.js';
import { buildParts } from '../src/setup/parts.js';
import { readSettings } from '../src/setup/settings.js';
import { readRows } from '../test/support/shared.js';
import { askLine, replayedModel, researcherWith, transcript } from './support/played.js';
import { runMain } from './support/suites.js';
import { cacheWithoutAnswers } from './support/test-index.js';

// npx tsx bench/try-model.ts REPLIES [QUESTIONS]
//
// Puts the questions to the last model of the settings, one after another, and prints each thread and answer. Its
// replies are kept in the file REPLIES. If that exists, no model is asked, and its replies are checked again.

await runMain(async () => {
  const [file, list = new URL('played/small-model-questions.txt', import.meta.url)] = process.argv.slice(2);
  if (!file) throw new UsageError('Name a file for the replies.');
  const parts = buildParts(readSettings(), { cache: cacheWithoutAnswers(), warn: console.error });
  const kept = existsSync(file) ? readRows(file) : undefined;
  const real = parts.models.at(-1);
  if (!kept && !real) throw new UsageError('Set LLM_BASE_URL and LLM_MODEL, or GEMINI_API_KEY.');

  const replies = [];
  async function* recorded(request) {
    const turn = yield* real.respond(request);
    replies.push({ text: turn.text, calls: turn.calls, problem: turn.problem, modelCalls: turn.usage.modelCalls });
    return turn;
  }
  const model = kept
    ? replayedModel(
        kept.flatMap((row) => row.replies),
        { mayLackTools: true },
      )
    : { ...real, respond: recorded };
  const researcher = researcherWith(parts, model);
  try {
    for (const question of kept?.map((row) => row.question) ?? readFileSync(list, 'utf8').trim().split('\n')) {
      const answer = await askLine(researcher, question);
      if (!kept) appendFileSync(file, `${JSON.stringify({ question, replies: replies.splice(0) })}\n`);
      console.log(transcript(question, answer));
    }
    return true;
  } finally {
    await parts.close();
  }
});
