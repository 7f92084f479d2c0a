import { type APIMessage, ChannelType, PermissionsBitField } from 'discord.js';
import { UsageError, UserError } from '../src/base/errors.js';
import type { ChannelAccess } from '../src/discord/channel-access.js';
import { answerKeyOn, type HeardMessage, isOtherBusiness } from '../src/discord/hearing.js';
import { MemberMessage } from '../src/discord/member-message.js';
import { textOf } from '../src/discord/message-text.js';
import { defuse } from '../src/discord/text/safe-text.js';
import { missingToWrite, namesOf } from '../src/discord/writing.js';
import { DEFAULT_UPLOAD_LIMIT } from '../src/queue/address.js';
import { cleanQuestion } from '../src/text/clean-question.js';
import { pointElsewhere } from './channels.js';
import type { CommandContext } from './command.js';
import { submitQuestion } from './submit.js';

/** Takes a mention, a reply or a direct message as a question. Never rejects. */
export async function handleMessage(event: HeardMessage, context: CommandContext): Promise<void> {
  const log = context.log.child({ messageId: event.id });
  const { guild_id: serverId, channel_id: channelId } = event;
  const settings = context.serverSettings.of(serverId);
  const words = event.content.replace(new RegExp(`<@!?${context.application.botId}>`, 'g'), ' ');
  const isOnlyPinged = serverId !== undefined && words === event.content;
  const replied =
    event.referenced_message?.author.id === context.application.botId ? event.referenced_message : undefined;
  if (isOnlyPinged && (!replied || isOtherBusiness(replied) || channelId === settings.reportChannelId)) return;

  const message = new MemberMessage(context.api, {
    ...(await accessTo(event, context)),
    interaction: { id: event.id, applicationId: context.application.id, token: '' },
    receivedAt: Date.now(),
    userId: event.author.id,
    serverId,
    channelId,
    uploadLimit: DEFAULT_UPLOAD_LIMIT,
    isPrivate: false,
    locale: settings.locale,
  });
  const { address, say } = message;
  try {
    context.metrics.interactions.inc({ name: 'message' });
    const missing = missingToWrite(address);
    const obstacle =
      pointElsewhere(address, settings, say) ?? (missing.length > 0 && say('needToAnswer', namesOf(missing, say)));
    if (obstacle) return await message.whisper(`<#${channelId}> · ${obstacle}`);
    const question = textOf({ ...event, content: words });
    if (cleanQuestion(question).text === '') return await message.tell(say('talkHint'));
    await submitQuestion(message, context, { question, follows: replied && (await keyOf(replied, context)) }, false);
  } catch (err) {
    if (!(err instanceof UsageError)) log.error({ err }, 'A message could not be taken.');
    const trouble = err instanceof UserError ? defuse(err.message) : say('tryLater', { trouble: say('wentWrong') });
    await message.tell(trouble).catch((error) => log.warn({ err: error }, 'The member could not be told.'));
  }
}

/** Where Discord does not say, the bot tries everything, and leaves out what is refused. */
async function accessTo(event: HeardMessage, { readAccess }: CommandContext): Promise<ChannelAccess> {
  const {
    guild_id: serverId,
    channel_id: channelId,
    channel_type = serverId ? ChannelType.GuildText : ChannelType.DM,
  } = event;
  const assumed = { channelType: channel_type, permissions: String(PermissionsBitField.All) };
  return serverId ? readAccess(serverId, channelId).catch(() => assumed) : assumed;
}

/** A long answer has its controls on its first message, which its other messages reply to. */
async function keyOf(replied: APIMessage, { api }: CommandContext): Promise<string | undefined> {
  const [key, firstId] = [answerKeyOn(replied), replied.message_reference?.message_id];
  if (key || !firstId) return key;
  return api.message(replied.channel_id, firstId).then(answerKeyOn, () => undefined);
}
