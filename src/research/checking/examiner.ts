import type { ToolResult } from '../../agent/tool.js';
import { counted } from '../../text/counted.js';
import { listOf, shortened } from '../../text/phrasing.js';
import { CITATION, readCitations } from '../grounding/citations.js';
import type { Outcome, Submission } from '../tools/finish.js';
import type { Workspace } from '../workspace.js';
import { type CheckedAnswer, checkAnswer, type Fault } from './check-answer.js';

/** A model's answer after its check. */
export interface Conclusion extends CheckedAnswer, Omit<Submission, 'answer'> {
  model: string;
}

export interface Examiner {
  /** Gives the result of the `finish` call: an error the first time that there are faults, and never again. */
  examine(submission: Submission, model: string): ToolResult;
  hasExamined(): boolean;
  /** The last answer of which anything stands. It is there even if the model failed while mending it. */
  best(): Conclusion | undefined;
}

const NO_ANSWER: (Outcome | undefined)[] = ['not_in_sources', 'off_topic', 'chat'];
/** These claim nothing about a myth, and may well name a god as an example. */
const SMALL_TALK: (Outcome | undefined)[] = ['off_topic', 'chat'];
const MOST_TOLD = 8;
const LONGEST_TOLD = 160;

export function createExaminer(question: string, workspace: Workspace): Examiner {
  const conclusions: Conclusion[] = [];

  function check({ answer, deities, outcome }: Submission): CheckedAnswer {
    const text = readCitations(answer, workspace.sources);
    const citesNothing = !text.match(CITATION);
    if (citesNothing && SMALL_TALK.includes(outcome)) return { text, faults: [], borneOut: 0 };
    if (citesNothing && outcome === 'answered') {
      return { text: '', faults: [{ kind: 'uncited', sentence: answer, missing: [] }], borneOut: 0 };
    }
    return checkAnswer(answer, question, workspace, NO_ANSWER.includes(outcome) || deities?.length === 0);
  }

  return {
    examine(submission, model): ToolResult {
      const { deities, ties, outcome } = submission;
      const conclusion = { ...check(submission), deities, ties, outcome, model };
      const isFirst = conclusions.push(conclusion) === 1;
      if (conclusion.faults.length > 0 && isFirst) {
        return { text: objection(conclusion.faults), display: sentBack(conclusion.faults), isError: true };
      }
      return { text: submission.answer, display: verdict(conclusion), finish: true };
    },
    hasExamined: () => conclusions.length > 0,
    best: () =>
      conclusions.findLast(({ text, borneOut, faults }) => borneOut > 0 || (faults.length === 0 && text.trim())),
  };
}

function objection(faults: Fault[]): string {
  const reasons: Record<Fault['kind'], (missing: string[]) => string> = {
    'not-in-source': (missing) => `what it cites does not have ${listOf([...new Set(missing)], 'or')}`,
    uncited: () => 'it states a fact and cites nothing',
    'unknown-citation': () => 'its citation is not an id from a tool result',
    'invented-quotation': () => 'no result has these words; quote exactly, or drop the quotation marks',
  };
  return [
    'The answer was not accepted:',
    ...faults
      .slice(0, MOST_TOLD)
      .map(({ kind, sentence, missing }) => `- "${shortened(sentence, LONGEST_TOLD)}": ${reasons[kind](missing)}.`),
    'Call finish again with the whole answer. End each sentence with the ids of the results that say it, in square brackets ' +
      'as the results show them, and leave out what none says. If you have no answer, set outcome. What fails again is removed.',
  ].join('\n');
}

/** It does not repeat the claim, which may be false. */
function sentBack(faults: Fault[]): string {
  return `No source was shown for ${counted(faults.length, 'statement')}, so I am rewriting the answer.`;
}

function verdict({ faults, borneOut }: Conclusion): string {
  if (faults.length > 0) return `Left out ${counted(faults.length, 'statement')} that the sources do not bear out.`;
  if (borneOut === 0) return 'The reply makes no claim that needs a source.';
  return `The names and numbers in ${counted(borneOut, 'cited statement')} match the sources.`;
}
