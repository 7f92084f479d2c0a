import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { runChaos } from './chaos/run-chaos.js';
import { LEAST_SHARE_ANSWERED } from './chaos/verdict.js';
import { wholeNumber } from './support/preconditions.js';
import { hardware, mark, runMain } from './support/suites.js';
import { MOST_QUESTIONS } from './support/traffic.js';

// npm run chaos -- [--questions 500] [--workers 3] [--seed 1] [--log FILE]

await runMain(async () => {
  const { values } = parseArgs({
    options: {
      questions: { type: 'string', default: '500' },
      workers: { type: 'string', default: '3' },
      seed: { type: 'string', default: '1' },
      log: { type: 'string' },
    },
  });
  const questions = wholeNumber(values, 'questions', 1, MOST_QUESTIONS - 1);
  const workers = wholeNumber(values, 'workers', 1, 16);
  console.log(`${hardware()}\n${questions} questions, 1 bot, ${workers} workers, seed ${values.seed}`);
  const result = await runChaos({ questions, workers, seed: values.seed, hangsReader: true, say: console.error });
  const { verdicts, slowestAckMs, staged, jobsTakenOver, readersReplaced, troubles, logs } = result;
  if (values.log) writeFileSync(values.log, logs.map((line) => `${JSON.stringify(line)}\n`).join(''));

  const listed = (counts) => Object.entries(counts).map(([name, count]) => `${count} × ${name}`);
  console.log(
    `\nWorkers killed: ${staged.kills}. Redis restarts: ${staged.restarts}. Jobs taken over: ${jobsTakenOver}.`,
  );
  console.log(`Readers frozen: ${staged.freezes}. Found hung and replaced: ${readersReplaced}.`);
  console.log(`Discord faults: ${listed(staged.discord).join(', ')}`);
  console.log(`Gemini faults: ${listed(staged.gemini).join(', ')}\n`);

  const count = (wanted) => verdicts.filter(({ ending }) => ending === wanted).length;
  const mentions = verdicts.filter(({ isByMention }) => isByMention);
  const rows = [
    [
      count('unacknowledged') === 0,
      `commands acknowledged within 3 s: ${questions - mentions.length - count('unacknowledged')} (slowest ${slowestAckMs} ms)`,
    ],
    [
      count('answered') >= questions * LEAST_SHARE_ANSWERED,
      `one answer: ${count('answered')}, each with one thread unless a long 429 met that`,
    ],
    [
      undefined,
      `of the ${mentions.length} asked by mention: ${mentions.filter(({ ending }) => ending === 'answered').length} answered`,
    ],
    [undefined, `one clear failure: ${count('failed')}`],
    [count('lost') === 0, `lost: ${count('lost')}`],
    [count('doubled') === 0, `doubled: ${count('doubled')}`],
    [troubles.length === 0, `crashes, invalid requests and stuck jobs: ${troubles.length}`],
  ];
  for (const [met, text] of rows) console.log(`  ${mark(met)} ${text}`);
  for (const { ending, why, question, run } of verdicts.filter(({ why }) => why)) {
    console.log(`- ${ending}: “${question}”${run ? ` (job i-${run.id})` : ''}: ${why}`);
  }
  for (const trouble of troubles) console.log(`- ${trouble}`);
  return rows.every(([met]) => met !== false);
});
