import { untilAborted } from '../src/base/until-aborted.js';
import { sayIn } from '../src/discord/locale/catalogue.js';
import { cardHeading } from '../src/discord/views/progress.js';
import { newExplorerKey } from '../src/operations/explorer-server.js';
import type { CardRequest } from '../src/queue/job-data.js';
import { pseudonymOf } from '../src/queue/member-traces.js';
import type { Attempt } from '../src/queue/worker.js';
import { type Answer, toExchange } from '../src/research/answer.js';
import type { Researcher } from '../src/research/researcher.js';
import { cleanQuestion } from '../src/text/clean-question.js';
import type { JobContext } from './context.js';
import { type Finding, presentAnswer } from './present-answer.js';
import { runOnce } from './run-once.js';

/** An entry, a family or a connection, straight from the index. */
export async function cardJob(attempt: Attempt<CardRequest>, context: JobContext): Promise<void> {
  const { address } = attempt;
  if (!address) return;
  await runOnce<CardRequest, Finding>(attempt, context, (request) => ({
    heading: cardHeading(request, sayIn(address.locale)),
    async work({ signal }): Promise<Finding> {
      const answer = await untilAborted(lookUp(request, context.researcher), signal);
      const key = newExplorerKey();
      const turn = { ...toExchange(answer.figure.title, answer), asker: pseudonymOf(address.userId) };
      await context.answers.save(key, { answer, history: [turn], isPublic: !address.isPrivate });
      const names = request.kind === 'connect' ? [request.from, request.to] : [request.name];
      const hasSpoiler = names.some((name) => cleanQuestion(name).hasSpoiler);
      return { key, heading: '', attribution: answer.figure.credit, notes: [], hasSpoiler };
    },
    present: (finding) => presentAnswer(finding, { ...attempt, address }, context),
  }));
}

function lookUp(request: CardRequest, researcher: Researcher): Promise<Answer> {
  if (request.kind === 'deity') return researcher.deityCard(request.name);
  if (request.kind === 'family') return researcher.family(request.name, request.depth);
  return researcher.connect(request.from, request.to);
}
