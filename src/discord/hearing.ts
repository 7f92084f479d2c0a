import {
  type APIMessage,
  type APIMessageTopLevelComponent,
  ComponentType,
  type GatewayMessageCreateDispatchData,
  MessageType,
} from 'discord.js';
import { readCustomId } from './views/controls.js';

export type HeardMessage = GatewayMessageCreateDispatchData;

/**
 * Whether a member wrote this to the bot: directly, or with a mention, which a reply is while its ping is on. It runs
 * on every message of every server, and nothing is kept of the others.
 */
export function isForBot({ author, webhook_id, type, guild_id, mentions }: HeardMessage, botId: string): boolean {
  if (author.bot || author.system || webhook_id) return false;
  if (type !== MessageType.Default && type !== MessageType.Reply) return false;
  return !guild_id || mentions.some(({ id }) => id === botId);
}

/** The key of the saved answer that a message of the bot's shows. */
export function answerKeyOn(message: APIMessage): string | undefined {
  return actionsOn(message).find(({ action }) => action === 'follow-up')?.args[0];
}

/** Its controls are neither an answer's nor a running question's, as with a quiz. Replies to it are members' own talk. */
export function isOtherBusiness(message: APIMessage): boolean {
  const actions = actionsOn(message);
  return actions.length > 0 && !actions.some(({ action }) => action === 'follow-up' || action === 'stop');
}

function actionsOn({ components = [] }: APIMessage): ReturnType<typeof readCustomId>[] {
  const idsIn = (row: APIMessageTopLevelComponent): string[] =>
    row.type === ComponentType.ActionRow
      ? row.components.flatMap((one) => ('custom_id' in one ? one.custom_id : []))
      : [];
  return components.flatMap(idsIn).map(readCustomId);
}
