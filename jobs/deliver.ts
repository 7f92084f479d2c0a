import { RESTJSONErrorCodes as Code } from 'discord.js';
import { hasCode, isRefusal, unlessRefused } from '../src/discord/errors.js';
import type { Say } from '../src/discord/locale/catalogue.js';
import type { Message } from '../src/discord/message.js';
import { blamedPart, type LeftOut } from '../src/discord/refused-parts.js';
import type { Reply } from '../src/discord/reply.js';
import { failureNotice } from '../src/discord/views/progress.js';

/** Gives a job's last messages without the parts named. */
export type Presenter = (leftOut: LeftOut) => Promise<Message[]> | Message[];

/**
 * Each time Discord objects to a part of the reply, it is offered again without that part. If the objection is to the
 * text, the member is told so. False if nothing could be sent.
 */
export async function deliver(
  reply: Pick<Reply, 'deliver'>,
  present: Presenter,
  leftOut: LeftOut,
  say: Say,
): Promise<boolean> {
  const messages = await present(leftOut);
  try {
    return await reply.deliver(messages);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const part = blamedPart(error, messages);
    if (part && !leftOut.has(part)) return deliver(reply, present, new Map(leftOut).set(part, error.code), say);
    const isBlocked = hasCode(error, Code.MessageWasBlockedByAutomaticModeration);
    const reason = isBlocked ? say('blockedByAutoMod') : say('refused', { code: String(error.code) });
    return (await unlessRefused(reply.deliver([failureNotice('', reason)]))) ?? false;
  }
}
