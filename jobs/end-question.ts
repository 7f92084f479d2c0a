import { userMention } from 'discord.js';
import type { DiscordApi } from '../src/discord/api.js';
import { isRefusalOrLongWait, unlessRefused } from '../src/discord/errors.js';
import { sayIn } from '../src/discord/locale/catalogue.js';
import { endThreadLog } from '../src/discord/thread-log.js';
import type { Address } from '../src/queue/address.js';
import type { Outcome, Workplace } from './run-once.js';

/** By then a member has probably looked away, and an edit notifies nobody. */
const LONG_WAIT_MS = 60_000;

const ENDINGS = {
  done: { mark: '✅', inThread: 'threadDone', alone: 'ready' },
  failed: { mark: '❌', inThread: 'threadFailed', alone: 'threadFailed' },
  stopped: { mark: '⏹️', inThread: 'stopped', alone: 'stopped' },
} as const;

/** Closes the thread with a last line. A member who waited long is mentioned there, or else in a message of its own. */
export async function endQuestion(
  api: DiscordApi,
  { userId, receivedAt, locale }: Address,
  ending: Outcome<unknown>['ending'],
  { state, receipts, reply }: Workplace,
): Promise<void> {
  if (reply?.deleted.aborted) return void (await endThreadLog(api, receipts));
  const say = sayIn(locale);
  const { mark, inThread, alone } = ENDINGS[ending];
  // Settled, so that a retry comes up with the same last line.
  const isLate = ending !== 'stopped' && (await state.settle('late', Date.now() - receivedAt > LONG_WAIT_MS));
  const [opening, notifies] = isLate ? [`${mark} ${userMention(userId)}`, userId] : [mark];
  const isTold = await endThreadLog(api, receipts, { content: `${opening} ${say(inThread)}`, notifies });
  if (!isLate || isTold || !reply) return;
  await unlessRefused(reply.announce({ content: `${opening} ${say(alone)}`, notifies }), isRefusalOrLongWait);
}
