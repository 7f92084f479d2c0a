import { isDeepStrictEqual } from 'node:util';
import { readRows } from '../../test/support/shared.js';
import { askLine, pictureInWords, promptKey, replayedModel, researcherWith } from '../support/played.js';

// Replays the replies that were written with bench/play.ts. They cannot adapt as a model would, so a miss shows that
// the prompt, the first search, the check or the picture has changed since: read it, and play that question again.

export default function evaluatePlayed({ parts }) {
  return scorePlayed(readRows(new URL('../played/replies.jsonl', import.meta.url)), parts);
}

export async function scorePlayed(rows, parts) {
  const played = [];
  for (const row of rows) {
    const model = replayedModel(row.replies);
    const answer = await askLine(researcherWith(parts, model), row.question);
    played.push({ ...row, answer, requests: model.requests, drawn: pictureInWords(answer) });
  }
  const measure = (name, isMet, miss) => ({
    measure: `Played questions ${name}`,
    value: `${played.filter(isMet).length}/${played.length}`,
    misses: played.filter((one) => !isMet(one)).map((one) => `${one.question} (${miss(one)})`),
  });
  const stands = ({ answer, requests, replies }) =>
    answer.driver !== 'rules' &&
    requests.length === replies.length &&
    !answer.notes.some((note) => /left out/.test(note));
  return [
    measure(
      'whose prompt and tools are those that were played',
      ({ prompt, requests: [first] }) => first && promptKey(first) === prompt,
      () => 'changed',
    ),
    {
      ...measure(
        'whose answer stands whole, in as many calls',
        stands,
        ({ answer, requests }) => `${requests.length} calls; ${answer.notes.join(' ')}`,
      ),
      target: '90%',
      met: played.length > 0 && played.filter(stands).length >= 0.9 * played.length,
    },
    measure(
      'whose picture is the one that was played',
      ({ drawn, picture }) => isDeepStrictEqual(drawn, picture),
      ({ drawn }) => drawn.join('; '),
    ),
  ];
}
