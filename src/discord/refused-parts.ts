import { ButtonStyle, RESTJSONErrorCodes as Code, ComponentType, type DiscordAPIError } from 'discord.js';
import type { Message } from './message.js';

/** What an answer can do without, the least missed first, and whether a message holds it. */
const PARTS = {
  link: (message) =>
    componentsOf(message).some((component) => 'style' in component && component.style === ButtonStyle.Link),
  thumbnail: ({ embeds = [] }) => embeds.some(({ thumbnail }) => thumbnail),
  menus: (message) => componentsOf(message).some(({ type }) => type === ComponentType.StringSelect),
  embed: ({ embeds = [] }) => embeds.length > 0,
  buttons: (message) => componentsOf(message).length > 0,
  picture: ({ file }) => Boolean(file),
} satisfies Record<string, (message: Message) => boolean>;

export type Part = keyof typeof PARTS;

/** The parts to leave out, each with the code of the refusal that it was blamed for, if there was one. */
export type LeftOut = Map<Part, DiscordAPIError['code'] | undefined>;

/** An invalid body's errors are filed under the fields at fault. */
const PARTS_BY_FIELD: Record<string, Part[]> = {
  components: ['link', 'menus', 'buttons'],
  embeds: ['thumbnail', 'embed'],
  attachments: ['picture'],
  files: ['picture'],
};

const PARTS_BY_CODE: Partial<Record<DiscordAPIError['code'], Part[]>> = {
  [Code.RequestEntityTooLarge]: ['picture'],
  [Code.FileUploadedExceedsMaximumSize]: ['picture'],
  [Code.MissingPermissions]: ['picture'],
  [Code.MessageBlockedByHarmfulLinksFilter]: ['link', 'thumbnail'],
  [Code.MessageWasBlockedByAutomaticModeration]: [],
};

/** The part of the messages to leave out next; undefined where the objection is to the text itself. */
export function blamedPart({ code, rawError }: DiscordAPIError, messages: Message[]): Part | undefined {
  const fields = 'errors' in rawError && rawError.errors ? Object.keys(rawError.errors) : undefined;
  const suspects =
    PARTS_BY_CODE[code] ?? fields?.flatMap((field) => PARTS_BY_FIELD[field] ?? []) ?? (Object.keys(PARTS) as Part[]);
  return suspects.find((part) => messages.some(PARTS[part]));
}

function componentsOf({ controls = [] }: Message): NonNullable<Message['controls']>[number]['components'] {
  return controls.flatMap(({ components }) => components);
}
