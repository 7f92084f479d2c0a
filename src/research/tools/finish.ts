import { z } from 'zod';
import { defineTool, type Tool } from '../../agent/tool.js';
import type { Conclusion, Workspace } from '../workspace.js';
import { wordList } from './lenient-arguments.js';

export const FINISH = 'finish';

export function finish(workspace: Workspace): Tool<Pick<Conclusion, 'deities'> & { answer: string }> {
  return defineTool({
    name: FINISH,
    description: 'Gives the cited answer, and the deities to draw, the most central first.',
    schema: z.object({ answer: z.string().trim().min(1), deities: wordList.optional() }),
    describe: () => 'Writing the answer',
    run({ answer, deities }) {
      workspace.conclusion = { text: answer, deities };
      return { text: answer, finish: true };
    },
  });
}
