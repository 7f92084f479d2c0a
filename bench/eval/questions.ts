import { readRows, readSharedRows } from '../../test/support/shared.js';
import { faultsOf } from '../judge-answer.js';

export default async function evaluateQuestions({ parts }) {
  const sets = [
    { measure: 'Gold questions passed', rows: readSharedRows('gold/questions.jsonl'), least: 1 },
    {
      measure: 'Questions as people type them (model-labelled)',
      rows: readRows(new URL('typed-questions.jsonl', import.meta.url)),
      least: 0.9,
    },
  ];
  const scores = [];
  for (const { measure, rows, least } of sets) {
    const misses = [];
    const drivers = new Map();
    for (const row of rows) {
      const answer = await parts.researcher.answerQuestion(row.question);
      const faults = faultsOf(row, answer);
      if (faults.length > 0) misses.push(`${row.question}: ${faults.join(', ')}`);
      const driver = answer.model ?? answer.driver;
      drivers.set(driver, (drivers.get(driver) ?? 0) + 1);
    }
    const passed = rows.length - misses.length;
    // A spent quota hands questions to the rules, whose score must not pass for the model's.
    const answeredBy = [...drivers].map(([driver, count]) => `${count} by ${driver}`).join(', ');
    const value = `${passed}/${rows.length} (${answeredBy})`;
    scores.push({ measure, value, target: `${least * 100}%`, met: passed >= least * rows.length, misses });
  }
  return scores;
}
