import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../src/base/errors.js';
import { isWorthDrawing } from '../src/lore/graph.js';
import { textRequest } from '../src/models/chat/text-protocol-request.js';
import { buildParts } from '../src/setup/parts.js';
import { readSettings } from '../src/setup/settings.js';
import { askLine, pictureInWords, promptKey, replayedModel, researcherWith, transcript } from './support/played.js';
import { runMain } from './support/suites.js';
import { cacheWithoutAnswers } from './support/test-index.js';

// npx tsx bench/play.ts FOLDER [QUESTIONS]
//
// Lets a person, or a model with no API, play the model. Each request is written to FOLDER/<question>-<turn>.request.txt,
// and answered from <question>-<turn>.reply.json: { "text": … } or { "calls": [{ "name": …, "args": … }] }. Write the
// replies that are missing and run it again. A finished question's thread and answer go to <question>.txt, its picture
// beside it, and its row for bench/played/replies.jsonl to <question>.jsonl. Delete the first to have it played again.
// In QUESTIONS, one a line, "earlier >> later" is a follow-up.

await runMain(async () => {
  const [folder, list = new URL('played/questions.txt', import.meta.url)] = process.argv.slice(2);
  if (!folder) throw new UsageError('Name a folder for the requests and replies.');
  mkdirSync(folder, { recursive: true });
  const parts = buildParts(readSettings(), { cache: cacheWithoutAnswers() });

  /** Gives the name of the reply that it lacks, if any. */
  async function play(line, path) {
    const replies = [];
    const replyFile = () => `${path}-${replies.length + 1}.reply.json`;
    while (existsSync(replyFile())) replies.push(JSON.parse(readFileSync(replyFile(), 'utf8')));
    const model = replayedModel(replies);
    const answer = await askLine(researcherWith(parts, model), line);
    for (const [at, request] of model.requests.slice(0, replies.length + 1).entries()) {
      const turns = textRequest(request).messages.map(({ role, content }) => `=== ${role}\n${content}\n`);
      writeFileSync(`${path}-${at + 1}.request.txt`, turns.join(''));
    }
    if (model.requests.length > replies.length) return replyFile();

    const [first] = model.requests;
    const row = {
      question: line,
      prompt: first && promptKey(first),
      replies: replies.slice(0, model.requests.length),
      picture: pictureInWords(answer),
    };
    writeFileSync(`${path}.jsonl`, `${JSON.stringify(row)}\n`);
    writeFileSync(`${path}.txt`, transcript(line, answer));
    if (isWorthDrawing(answer.figure)) writeFileSync(`${path}.png`, (await parts.renderer.picture(answer.figure)).png);
  }

  try {
    for (const [at, line] of readFileSync(list, 'utf8').trim().split('\n').entries()) {
      const path = join(folder, String(at + 1));
      const lacking = !existsSync(`${path}.txt`) && (await play(line, path));
      if (lacking) console.log(`Waiting for ${lacking}`);
    }
    return true;
  } finally {
    await parts.close();
  }
});
