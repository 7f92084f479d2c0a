import { readRows } from '../../test/support/shared.js';
import { holdsAnswer, leadOf, OPENING_LENGTH } from '../judge-lead.js';
import { baselineReading } from '../support/baseline-reading.js';
import { converse } from '../support/conversation.js';

/** How far into a reply its answer must stand: a quiz's within the lead. */
const SETS = { quiz: undefined, forum: OPENING_LENGTH, stories: OPENING_LENGTH };

/**
 * Questions that were written without a look at the index, which cannot answer them all. They have no targets and print
 * no misses: if they could fail a run, they would soon be tuned on too.
 */
export default async function evaluateHeldOut({ parts }) {
  const library = await parts.openLibrary();
  const scores = [];
  for (const [name, length] of Object.entries(SETS)) {
    const rows = readRows(new URL(`held-out-${name}.jsonl`, import.meta.url));
    const counts = { right: 0, baseline: 0, sure: 0, sureAndRight: 0 };
    for (const row of rows) {
      const isRight = (text) => holdsAnswer(leadOf(text, length), row.accept);
      const { text, confidence } = await converse(parts.researcher, row);
      // The baseline keeps no conversation, so it is given all the turns at once.
      const plain = await baselineReading(library, parts.reader, row.question ?? row.turns.join(' '));
      counts.right += isRight(text);
      counts.baseline += isRight(plain);
      counts.sure += confidence === 'sure';
      counts.sureAndRight += confidence === 'sure' && isRight(text);
    }
    scores.push({
      measure: `Held-out ${name} (model-labelled, never tuned on)`,
      value: `${counts.right}/${rows.length}; the baseline ${counts.baseline}; right among the sure ${counts.sureAndRight}/${counts.sure}`,
    });
  }
  return scores;
}
