import type { Answer } from '../../research/answer.js';
import { answerJson } from '../../research/answer-json.js';
import { referencesTo } from '../atlas/references.js';
import { answerForVisitors } from '../for-visitors.js';

/** What `--json` prints, with what the answer's page also offers. */
export function visitorsJson(answer: Answer): object {
  const { readOn, sections, sources } = answer;
  return { ...answerJson(answerForVisitors(answer)), readOn, sections, references: referencesTo(sources) };
}
