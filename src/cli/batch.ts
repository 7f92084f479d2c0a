import { messageOf, UsageError } from '../base/errors.js';
import { plainJson } from '../operations/plain-text.js';
import { answerJson } from '../research/answer-json.js';
import { inputLines } from './input-lines.js';
import { loadSettings } from './load-settings.js';
import { EXIT, safeLine, write } from './terminal.js';
import { withParts } from './with-parts.js';

/** One line out for each line in, in order, so that a caller can pair them. A line that fails does not stop the rest. */
export function askBatch(words: string[], flags: { json?: boolean; out?: string }): Promise<number> {
  if (!flags.json) throw new UsageError('--batch prints JSON Lines: add --json.');
  if (words.length > 0)
    throw new UsageError('--batch reads its questions from stdin, one a line: give none as an argument.');
  if (flags.out !== undefined) throw new UsageError('--batch draws no pictures: leave out --out.');

  return withParts(loadSettings(), async ({ researcher }) => {
    for await (const question of inputLines(process.stdin)) {
      const result = await researcher
        .answerQuestion(question)
        .then(answerJson, (error: unknown) => ({ error: safeLine(messageOf(error)) }));
      await write(`${plainJson(JSON.stringify({ question, ...result }))}\n`);
    }
    return EXIT.ok;
  });
}
