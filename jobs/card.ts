import { cardHeading } from '../src/discord/views/progress.js';
import { newExplorerKey } from '../src/operations/explorer-server.js';
import type { CardRequest } from '../src/queue/job-data.js';
import type { Attempt } from '../src/queue/worker.js';
import { type Answer, toExchange } from '../src/research/answer.js';
import type { Researcher } from '../src/research/researcher.js';
import type { JobContext } from './context.js';
import { type Finding, presentAnswer } from './present-answer.js';
import { runOnce } from './run-once.js';

/** A deity, a family or a connection, straight from the index. */
export function cardJob(attempt: Attempt<CardRequest>, context: JobContext): Promise<void> {
  return runOnce<CardRequest, Finding>(attempt, context, (request) => ({
    heading: cardHeading(request),
    async work(): Promise<Finding> {
      const answer = await lookUp(request, context.researcher);
      const key = newExplorerKey();
      await context.answers.save(key, { answer, history: [toExchange(answer.figure.title, answer)] });
      return { key, heading: '', attribution: answer.figure.credit, notes: [] };
    },
    present: (finding, isModest) => presentAnswer(finding, isModest, attempt, context),
  }));
}

function lookUp(request: CardRequest, researcher: Researcher): Promise<Answer> {
  if (request.kind === 'deity') return researcher.deityCard(request.name);
  if (request.kind === 'family') return researcher.family(request.name, request.depth);
  return researcher.connect(request.from, request.to);
}
