import type { Message } from '../src/discord/message.js';
import { may, permissionHint } from '../src/discord/permissions.js';
import { answerMessages } from '../src/discord/views/answer.js';
import { failureNotice } from '../src/discord/views/progress.js';
import { explorerUrl } from '../src/operations/explorer-server.js';
import type { Attempt } from '../src/queue/worker.js';
import type { Picture } from '../src/render/renderer.js';
import type { Answer } from '../src/research/answer.js';
import type { JobContext } from './context.js';

/** How a question or a card ends. The answer itself is saved under the key, where the buttons also find it. */
export interface Finding {
  key: string;
  heading: string;
  attribution: string;
  notes: string[];
}

const NOT_DRAWN = 'The picture could not be drawn this time.';
const NOT_TAKEN = 'The picture could not be sent. If that keeps happening, check my Attach Files permission here.';

export async function presentAnswer(
  finding: Finding,
  isModest: boolean,
  attempt: Attempt<unknown>,
  context: JobContext,
): Promise<Message[]> {
  const saved = await context.answers.find(finding.key);
  if (!saved) return [failureNotice(finding.heading, 'The answer expired before I could send it. Please ask again.')];
  const { picture, note } = await draw(saved.answer, isModest, attempt, context);
  return answerMessages({
    ...finding,
    answer: saved.answer,
    picture,
    notes: note ? [...finding.notes, note] : finding.notes,
    explorerUrl: context.publicUrl && !isModest ? explorerUrl(context.publicUrl, finding.key) : undefined,
    mayEmbed: !attempt.address || may(attempt.address, 'Embed Links'),
  });
}

/** An answer without its picture is better than none. */
async function draw(
  { figure }: Answer,
  isModest: boolean,
  { address, log }: Attempt<unknown>,
  { renderer, theme }: JobContext,
): Promise<{ picture?: Picture; note?: string }> {
  if (figure.graph.nodes.length === 0 || !address) return {};
  if (!may(address, 'Attach Files')) return { note: permissionHint(['Attach Files'], 'show the picture') };
  if (isModest) return { note: NOT_TAKEN };
  try {
    const picture = await renderer.picture(figure, { theme });
    return picture.png.length <= address.uploadLimit ? { picture } : { note: 'The picture is too large to send here.' };
  } catch (err) {
    log.error({ err }, 'The picture could not be drawn.');
    return { note: NOT_DRAWN };
  }
}
