import { z } from 'zod';
import { defineTool, type Tool, type ToolResult } from '../../agent/tool.js';
import { lenient, oneOf, wordList } from './lenient-arguments.js';

export const FINISH = 'finish';
export const CHECKING = 'Checking the answer against its sources';

const OUTCOMES = ['answered', 'unsure', 'not_in_sources', 'off_topic', 'chat'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** What a model hands in. */
export interface Submission {
  answer: string;
  /** Ids or names of those to draw; undefined where it forgot to say. */
  deities?: string[];
  outcome?: Outcome;
}

const schema = z.object({
  answer: z.string().trim().min(1),
  // A good answer is not sent back for a slip in these two.
  deities: wordList.optional().catch(undefined).describe('The English names of those to draw, the most central first.'),
  outcome: oneOf(OUTCOMES).optional().catch(undefined),
});

export function finish(receive: (submission: Submission) => ToolResult): Tool<Submission> {
  return defineTool<Submission>({
    name: FINISH,
    description:
      'Hands in the answer. Its outcome is "unsure" if the sources only partly answer, "not_in_sources" if they do ' +
      'not, "off_topic" if the question is not about myth, and "chat" for a greeting or thanks.',
    schema: lenient(schema),
    describe: () => CHECKING,
    run: receive,
  });
}
