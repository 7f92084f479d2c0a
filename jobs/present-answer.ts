import { RESTJSONErrorCodes as Code } from 'discord.js';
import { type Say, sayIn } from '../src/discord/locale/catalogue.js';
import { may, permissionHint } from '../src/discord/permissions.js';
import type { LeftOut } from '../src/discord/refused-parts.js';
import { answerMessages } from '../src/discord/views/answer.js';
import { failureNotice } from '../src/discord/views/progress.js';
import { isWorthDrawing } from '../src/lore/graph.js';
import { explorerUrl } from '../src/operations/explorer-server.js';
import type { Address } from '../src/queue/address.js';
import type { Attempt } from '../src/queue/worker.js';
import type { Picture } from '../src/render/renderer.js';
import type { Answer } from '../src/research/answer.js';
import type { JobContext } from './context.js';
import type { Presenter } from './deliver.js';

/** How a question or a card ends. The answer itself is saved under the key, where the buttons also find it. */
export interface Finding {
  key: string;
  heading: string;
  attribution: string;
  notes: string[];
  hasSpoiler?: boolean;
}

/** An attempt at something that a member asked for. */
export type MembersAttempt<Request> = Attempt<Request> & { address: Address };

/** The picture, or the reason why there is none. An answer without its picture is better than no answer. */
interface Drawing {
  picture?: Picture;
  note?: string;
}

export async function presentAnswer(
  finding: Finding,
  attempt: MembersAttempt<unknown>,
  context: JobContext,
): Promise<Presenter> {
  const { address } = attempt;
  const say = sayIn(address.locale);
  const answer = (await context.answers.find(finding.key))?.answer;
  if (!answer) return () => [failureNotice(finding.heading, say('expired'))];
  let drawing: Promise<Drawing> | undefined;
  const drawOnce = (leftOut: LeftOut): Promise<Drawing> | Drawing => {
    if (!isWorthDrawing(answer.figure)) return {};
    if (leftOut.has('picture')) return { note: whyLeftOut(leftOut.get('picture'), say) };
    drawing ??= draw(answer, attempt, context, say);
    return drawing;
  };
  return async (leftOut) => {
    const { picture, note } = await drawOnce(leftOut);
    return answerMessages({
      ...finding,
      answer,
      picture,
      notes: note ? [...finding.notes, note] : finding.notes,
      explorerUrl: context.publicUrl && explorerUrl(context.publicUrl, finding.key),
      mayReport: address.serverId !== undefined && !address.isGuest,
      leftOut: may(address, 'embedLinks') ? leftOut : new Map(leftOut).set('embed', undefined),
      say,
    });
  };
}

async function draw(
  { figure }: Answer,
  { address, log }: MembersAttempt<unknown>,
  { renderer, theme }: JobContext,
  say: Say,
): Promise<Drawing> {
  if (!may(address, 'attachFiles')) return { note: whyLeftOut(Code.MissingPermissions, say) };
  try {
    const picture = await renderer.picture(figure, { theme });
    return picture.png.length <= address.uploadLimit ? { picture } : { note: say('pictureTooLarge') };
  } catch (err) {
    log.error({ err }, 'The picture could not be drawn.');
    return { note: say('pictureNotDrawn') };
  }
}

function whyLeftOut(code: number | string | undefined, say: Say): string {
  if (code === undefined) return say('pictureNotDrawn');
  if (code === Code.MissingPermissions) return permissionHint(say, 'needForPicture', ['attachFiles']);
  const isTooLarge = code === Code.RequestEntityTooLarge || code === Code.FileUploadedExceedsMaximumSize;
  return say(isTooLarge ? 'pictureTooLarge' : 'pictureRefused');
}
