import type { APIActionRowComponent, APIComponentInMessageActionRow, APIEmbed, RequestData } from 'discord.js';

export type ControlRow = APIActionRowComponent<APIComponentInMessageActionRow>;

export interface Upload {
  name: string;
  data: Uint8Array;
  /** The alt text. */
  description?: string;
}

/** A whole message: an edit clears whatever it leaves out. */
export interface Message {
  content: string;
  embeds?: APIEmbed[];
  controls?: ControlRow[];
  file?: Upload;
  /** The id of the one member whom a mention in it may notify. */
  notifies?: string;
  /** The id of the message that it answers, when it is posted. */
  replyTo?: string;
}

export function messageBody({ content, embeds = [], controls = [], file, notifies }: Message): object {
  return {
    content,
    embeds,
    components: controls,
    attachments: file ? [{ id: '0', filename: file.name, description: file.description }] : [],
    allowed_mentions: { parse: [], users: notifies ? [notifies] : undefined },
  };
}

export function messageRequest(message: Message, extra: object = {}): RequestData {
  const { file } = message;
  return { body: { ...messageBody(message), ...extra }, files: file && [{ name: file.name, data: file.data }] };
}
