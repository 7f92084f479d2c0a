import { readSharedRows } from '../../test/support/shared.js';
import { holdsAnswer, leadOf, OPENING_LENGTH } from '../judge-lead.js';
import { baselineReading } from '../support/baseline-reading.js';
import { converse } from '../support/conversation.js';

const LEAST = { answered: 32, sureAndRight: 0.9, whole: 22 };

/** Why, how and whether; and questions of which no word may be dropped. Both sets were used in tuning. */
export default async function evaluateOpenQuestions({ parts }) {
  const rows = readSharedRows('gold/open-questions.jsonl').filter((row) => !row.answerable || row.accept.length > 0);
  const library = await parts.openLibrary();
  const results = [];
  let baseline = 0;
  for (const row of rows) {
    const reply = await converse(parts.researcher, row);
    results.push({ ...row, ...reply, isRight: isAnswered(reply.text, row.accept) });
    if (row.answerable) baseline += isAnswered(await baselineReading(library, parts.reader, row.question), row.accept);
  }
  const wholes = [];
  for (const row of readSharedRows('gold/whole-questions.jsonl')) {
    const reply = await converse(parts.researcher, row);
    wholes.push({ ...reply, isRight: passes(row, reply) });
  }
  const [answerable, sure] = [
    results.filter((row) => row.answerable),
    results.filter((row) => row.confidence === 'sure'),
  ];
  return [
    score('Open questions, answered (used in tuning)', answerable, LEAST.answered),
    { measure: 'Open questions, answered by the baseline', value: `${baseline}/${answerable.length}` },
    score('Open questions, right among the sure', sure, Math.ceil(LEAST.sureAndRight * sure.length)),
    score('Whole questions (used in tuning)', wholes, LEAST.whole),
  ];
}

export const isAnswered = (text, accept) => holdsAnswer(leadOf(text, OPENING_LENGTH), accept);

export function passes({ first, never, accept, all = [], absent, goesOn }, { text, before }) {
  const whole = leadOf(text, Infinity);
  const [line] = whole.split('\n');
  const isNew = whole
    .split('\n')
    .some((each) => each.length > 80 && !leadOf(before ?? '', Infinity).includes(each.slice(0, 80)));
  return [
    !first || holdsAnswer(line, first),
    !never?.some((word) => (/\w$/.test(word) ? holdsAnswer(line, [word]) : line.includes(word))),
    !accept || isAnswered(text, accept),
    all.every((word) => holdsAnswer(whole, [word])),
    !absent || !holdsAnswer(whole, absent),
    !goesOn || isNew,
  ].every(Boolean);
}

function score(measure, results, least) {
  const wrong = results.filter(({ isRight }) => !isRight);
  const right = results.length - wrong.length;
  const misses = wrong.map(({ question, text }) => `${question} → ${leadOf(text).replace(/\s+/g, ' ')}`);
  return { measure, value: `${right}/${results.length}`, target: `${least}`, met: right >= least, misses };
}
