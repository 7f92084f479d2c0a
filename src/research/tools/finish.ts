import { z } from 'zod';
import { defineTool, type Tool, type ToolResult } from '../../agent/tool.js';
import { ENTRY_TYPES } from '../../lore/entry.js';
import { lenient, oneOf, THOUGHT, wordList } from './lenient-arguments.js';

export const FINISH = 'finish';

const OUTCOMES = ['answered', 'unsure', 'not_in_sources', 'off_topic', 'chat'] as const;
export type Outcome = (typeof OUTCOMES)[number];

const tie = z.object({
  from: z.string(),
  label: z.string(),
  to: z.string(),
  to_type: oneOf(ENTRY_TYPES).optional().catch(undefined),
});
export type ToldTie = z.infer<typeof tie>;

/** What a model hands in. */
export interface Submission {
  answer: string;
  /** Ids or names of those to draw; undefined where it forgot to say. */
  deities?: string[];
  ties?: ToldTie[];
  outcome?: Outcome;
  /** What it made up because it was asked to. It is not checked, and is shown apart. */
  invented?: string;
}

const schema = z.object({
  answer: z.string().trim().min(1),
  // A good answer is not sent back for a slip in any of these.
  deities: wordList.optional().catch(undefined).describe('The English names of those to draw, the most central first.'),
  ties: z
    .preprocess((given) => [given].flat().filter((one) => tie.safeParse(one).success), z.array(tie))
    .optional()
    .describe(
      'Arrows for the picture: the main deeds or facts that the answer tells, such as A "slew" B or A "born near" C. ' +
        'Use the answer’s verb, in English, and names that stand together in a result that it cites. Kinship is drawn anyway.',
    ),
  outcome: oneOf(OUTCOMES).optional().catch(undefined),
});

const schemaWithInvention = schema.extend({
  answer: z.string().trim().default(''),
  invented: z.string().trim().optional().describe('What you make up at the asker’s request.'),
});

/** `action` is what members read as it starts. Only with `mayInvent` does it take invented text. */
export function finish(
  receive: (submission: Submission) => Promise<ToolResult>,
  action: string,
  mayInvent: boolean,
): Tool<Submission> {
  return defineTool<Submission>({
    name: FINISH,
    description:
      'Hands in the answer. Its outcome is "unsure" if the sources only partly answer, "not_in_sources" if they do ' +
      'not, "off_topic" if the question is not about myth, and "chat" for a greeting or thanks.',
    schema: lenient<Submission>(mayInvent ? schemaWithInvention : schema),
    thoughtArgument: THOUGHT,
    describe: () => action,
    run: ({ answer, deities, ties, outcome, invented }) =>
      receive({ answer, deities, ties, outcome, invented: mayInvent ? invented : undefined }),
  });
}
