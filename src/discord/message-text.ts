import { type APIEmbed, type APIMessage, EmbedType } from 'discord.js';

type Readable = Partial<Pick<APIMessage, 'content' | 'embeds' | 'message_snapshots'>>;

/** What a message says: its own words, or else those of the message that it forwards, or else those of its embeds. */
export function textOf({ content, embeds = [], message_snapshots: [forwarded] = [] }: Readable): string {
  if (content?.trim()) return content;
  return forwarded ? textOf(forwarded.message) : embeds.flatMap(linesOf).join('\n');
}

/** The preview of a link or a picture is nobody's question. */
function linesOf({ type = EmbedType.Rich, title, description, fields = [] }: APIEmbed): string[] {
  if (type !== EmbedType.Rich) return [];
  return [title, description, ...fields.flatMap(({ name, value }) => [name, value])].flatMap((line) => line || []);
}
