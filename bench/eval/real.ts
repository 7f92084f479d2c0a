import { readRows, readSharedRows } from '../../test/support/shared.js';
import { leadOf, tally } from '../judge-lead.js';

const LEAST = { right: 0.8, sure: 0.5, sureAndRight: 0.93 };
const LABELS = { right: 'right in the lead', sure: 'sure', sureAndRight: 'right among the sure' };

/** Whether questions in people's own words get a right answer at once, and whether "sure" can be trusted. */
export default async function evaluateRealQuestions({ parts }) {
  const sets = {
    'Real questions (used in tuning)': readSharedRows('gold/real-questions.jsonl'),
    'Written questions (used in tuning)': readSharedRows('gold/written-questions.jsonl'),
    'Mixed questions (model-labelled, used in tuning)': ownRows('mixed'),
  };
  const scores = [];
  for (const [name, rows] of Object.entries(sets)) scores.push(...scoresOf(name, await answersTo(rows, parts)));
  return scores;
}

const ownRows = (name) => readRows(new URL(`${name}-questions.jsonl`, import.meta.url));

async function answersTo(rows, { researcher }) {
  const results = [];
  for (const row of rows) {
    const { text, confidence } = await researcher.answerQuestion(row.question);
    results.push({ ...row, text, confidence });
  }
  return results;
}

export function scoresOf(name, results) {
  const counts = tally(results);
  const missed = { right: counts.wrong, sure: [], sureAndRight: counts.sureAndWrong };
  return Object.entries(LEAST).map(([measure, least]) => {
    const [some, all] = counts[measure];
    return {
      measure: `${name}, ${LABELS[measure]}`,
      value: `${some}/${all} (${Math.round((100 * some) / (all || 1))}%)`,
      target: `${Math.round(least * 100)}%`,
      met: all > 0 && some >= least * all,
      misses: missed[measure].map(({ question, text }) => `${question} → ${leadOf(text).replace(/\s+/g, ' ')}`),
    };
  });
}
