import type { ToolResult } from '../../agent/tool.js';
import { shortened } from '../../text/phrasing.js';
import { CITATION, readCitations } from '../grounding/citations.js';
import type { Outcome, Submission } from '../tools/finish.js';
import type { Workspace } from '../workspace.js';
import { type CheckedAnswer, checkAnswer, type Fault } from './check-answer.js';

/** A model's answer after its check. */
export interface Conclusion extends CheckedAnswer, Omit<Submission, 'answer'> {
  model: string;
  /** Its model did not cite, and is not known to be able to: the check alone found its sources. */
  isDoubted?: boolean;
}

const NO_ANSWER: (Outcome | undefined)[] = ['not_in_sources', 'off_topic', 'chat'];
/** These claim nothing about a myth, and may well name a god as an example. */
const SMALL_TALK: (Outcome | undefined)[] = ['off_topic', 'chat'];
const MOST_TOLD = 8;
const LONGEST_TOLD = 160;

export async function conclude(
  { answer, ...rest }: Submission,
  model: string,
  question: string,
  workspace: Workspace,
): Promise<Conclusion> {
  const { outcome, deities } = rest;
  const text = readCitations(answer, workspace.sources);
  const unchecked = { ...rest, model, text, faults: [], borneOut: 0, citedByModel: 0 };
  if (!text.match(CITATION) && SMALL_TALK.includes(outcome)) return unchecked;
  const declines = NO_ANSWER.includes(outcome) || (deities?.length === 0 && outcome !== 'answered');
  const checked = await checkAnswer(answer, question, workspace, declines);
  // Words that pass as a refusal are no answer, whatever the model calls them.
  const isHollow = outcome === 'answered' && checked.borneOut + checked.faults.length === 0 && !rest.invented;
  return isHollow
    ? { ...unchecked, text: '', faults: [{ sentence: answer, reason: 'it cites nothing' }] }
    : { ...unchecked, ...checked };
}

export function anythingStands({ text, borneOut, faults, invented }: Conclusion): boolean {
  return borneOut > 0 || Boolean(invented) || (faults.length === 0 && text.trim() !== '');
}

/** The result of the `finish` call that sends an answer back. */
export function objection({ faults }: Conclusion, { words }: Workspace): ToolResult {
  const told = ({ sentence, reason }: Fault): string => `- "${shortened(sentence, LONGEST_TOLD)}": ${reason}.`;
  const text = [
    'The answer was not accepted:',
    ...faults.slice(0, MOST_TOLD).map(told),
    'Call finish again with the whole answer. End each sentence with the ids of the results that say it, in square brackets ' +
      'as the results show them, and leave out what none says. If you have no answer, set outcome. What fails again is removed.',
  ].join('\n');
  return { text, display: words.sentBack(faults.length), isError: true };
}

/** What the thread says of an answer that is not sent back. */
export function verdictOn({ faults, borneOut }: Conclusion, { words }: Workspace): string {
  if (faults.length > 0) return words.leftOut(faults.length);
  return borneOut === 0 ? words.claimsNothing : words.matched(borneOut);
}
