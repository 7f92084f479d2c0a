import { untilAborted } from '../src/base/until-aborted.js';
import { sayIn } from '../src/discord/locale/catalogue.js';
import { cardHeading } from '../src/discord/views/progress.js';
import { newExplorerKey } from '../src/operations/explorer-server.js';
import { pseudonymOf } from '../src/queue/member-traces.js';
import type { Attempt } from '../src/queue/worker.js';
import { toExchange } from '../src/research/answer.js';
import { type CardRequest, typedNames } from '../src/research/card-table.js';
import { cleanQuestion } from '../src/text/clean-question.js';
import type { JobContext } from './context.js';
import { type Finding, presentAnswer } from './present-answer.js';
import { runOnce } from './run-once.js';

/** Any card, straight from the index. */
export async function cardJob(attempt: Attempt<CardRequest>, context: JobContext): Promise<void> {
  const { address } = attempt;
  if (!address) return;
  await runOnce<CardRequest, Finding>(attempt, context, (request) => ({
    heading: cardHeading(request, sayIn(address.locale)),
    async work({ signal }): Promise<Finding> {
      const answer = await untilAborted(context.researcher.card(request), signal);
      const key = newExplorerKey();
      const turn = { ...toExchange(answer.figure.title, answer), asker: pseudonymOf(address.userId) };
      await context.answers.save(key, {
        answer,
        history: [turn],
        isPublic: !address.isPrivate,
        serverId: address.serverId,
      });
      const hasSpoiler = Object.values(typedNames(request)).some((name) => cleanQuestion(name).hasSpoiler);
      return { key, heading: '', attribution: answer.figure.credit, notes: [], hasSpoiler };
    },
    present: (finding) => presentAnswer(finding, { ...attempt, address }, context),
  }));
}
