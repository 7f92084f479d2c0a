import {
  type APIApplicationCommandOptionChoice,
  type APIInteraction,
  type APIModalInteractionResponseCallbackData,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  ChannelType,
  InteractionContextType,
  InteractionResponseType,
  InteractionType,
  MessageFlags,
  PermissionFlagsBits,
  PermissionsBitField,
} from 'discord.js';
import { type Address, DEFAULT_UPLOAD_LIMIT } from '../queue/address.js';
import { DEFAULT_SETTINGS, type ServerSettings } from '../queue/servers/server-settings.js';
import type { DiscordApi } from './api.js';
import { localeFor, type Say, sayIn } from './locale/catalogue.js';
import { type Message, messageBody } from './message.js';
import { textOf } from './message-text.js';

/** What the command in a message's Apps menu is called here, whatever members see. */
export const MESSAGE_COMMAND = 'ask-message';

interface Option {
  name: string;
  value: string | number | boolean;
  focused?: boolean;
}

/** A command, a click, a form or a keystroke, and the ways to respond to it. */
export class Interaction {
  readonly address: Address;
  /** The subcommand's name, or the custom id of a button, menu or modal. */
  readonly name: string;
  readonly say: Say;
  /** The member's own, whatever the server has chosen. */
  readonly memberLocale?: string;
  readonly #options: Option[];
  #state: 'new' | 'deferred' | 'replied' = 'new';

  constructor(
    private readonly api: DiscordApi,
    private readonly event: APIInteraction,
    private readonly settings: ServerSettings = DEFAULT_SETTINGS,
  ) {
    const address = addressOf(event);
    this.memberLocale = address.locale;
    this.address = { ...address, locale: localeFor(settings.locale, address.locale) };
    this.say = sayIn(this.address.locale);
    [this.name, this.#options] = inputOf(event);
  }

  get type(): InteractionType {
    return this.event.type;
  }

  /** A menu's choice, a modal's field and the text of a message are all called "value". */
  text(name: string): string {
    return String(this.#options.find((option) => option.name === name)?.value ?? '');
  }

  /** All that was chosen in a menu. */
  get choices(): string[] {
    const { event } = this;
    return event.type === InteractionType.MessageComponent && 'values' in event.data ? event.data.values : [];
  }

  flag(name: string): boolean {
    return this.text(name) === 'true';
  }

  /** The option being typed. */
  get focused(): string {
    return this.#options.find((option) => option.focused)?.name ?? '';
  }

  /** The message that was clicked. */
  get messageId(): string | undefined {
    return this.event.message?.id;
  }

  /** Anyone can make a server and bring the app along, so only a server that has added the bot has moderators. */
  get managesServer(): boolean {
    const { member } = this.event;
    if (!member || this.address.isGuest) return false;
    return new PermissionsBitField(BigInt(member.permissions)).has(PermissionFlagsBits.ManageGuild);
  }

  /** By a role that the host or the server has named, or by managing the server. */
  isModerator(hostsRoleIds: string[]): boolean {
    const roleIds = [...hostsRoleIds, ...this.settings.moderatorRoleIds];
    const hasRole = !this.address.isGuest && this.event.member?.roles.some((id) => roleIds.includes(id));
    return hasRole || this.managesServer;
  }

  /** Gives the address at which a worker can go on with this reply. */
  async reply(message: Message, isPrivate: boolean): Promise<Address> {
    const { interaction } = this.address;
    const data = { ...messageBody(message), ...(isPrivate && { flags: MessageFlags.Ephemeral }) };
    const told = await this.api.respond(interaction, InteractionResponseType.ChannelMessageWithSource, data);
    this.#state = 'replied';
    const sent = told ?? (await this.api.response(interaction).catch(() => undefined));
    // Discord makes a guest's replies private where the server does not allow members' own apps.
    return { ...this.address, isPrivate: isPrivate || isEphemeral(sent), messageId: sent?.id };
  }

  /** Buys time for a `tell`. */
  async deferPrivately(): Promise<void> {
    const type = InteractionResponseType.DeferredChannelMessageWithSource;
    await this.api.respond(this.address.interaction, type, { flags: MessageFlags.Ephemeral });
    this.#state = 'deferred';
  }

  /** Accepts a click, after which `edit` changes the message that was clicked. */
  async acceptClick(): Promise<void> {
    await this.api.respond(this.address.interaction, InteractionResponseType.DeferredMessageUpdate);
    this.#state = 'replied';
  }

  async edit(message: Message): Promise<void> {
    await this.api.editResponse(this.address.interaction, message);
  }

  /** Says something that only this member sees, whatever has been sent so far. */
  async tell(words: string | Message): Promise<void> {
    const message = typeof words === 'string' ? { content: words } : words;
    if (this.#state === 'new') await this.reply(message, true);
    else if (this.#state === 'deferred') await this.edit(message);
    else await this.api.followUp(this.address.interaction, message, true);
  }

  async showModal(modal: APIModalInteractionResponseCallbackData): Promise<void> {
    await this.api.respond(this.address.interaction, InteractionResponseType.Modal, modal);
  }

  async offer(choices: APIApplicationCommandOptionChoice[]): Promise<void> {
    const type = InteractionResponseType.ApplicationCommandAutocompleteResult;
    await this.api.respond(this.address.interaction, type, { choices });
  }
}

function addressOf(event: APIInteraction): Address {
  const { channel } = event;
  const isPublicThread = channel?.type === ChannelType.PublicThread || channel?.type === ChannelType.AnnouncementThread;
  return {
    interaction: { id: event.id, applicationId: event.application_id, token: event.token },
    receivedAt: Date.now(),
    userId: (event.member?.user ?? event.user)?.id ?? '',
    serverId: event.guild_id,
    channelId: channel?.id ?? event.channel_id ?? '',
    channelType: channel?.type ?? ChannelType.GuildText,
    parentId: (isPublicThread && channel.parent_id) || undefined,
    privateParentId: (channel?.type === ChannelType.PrivateThread && channel.parent_id) || undefined,
    permissions: event.app_permissions,
    uploadLimit: event.attachment_size_limit ?? DEFAULT_UPLOAD_LIMIT,
    isPrivate: isEphemeral(event.message),
    isGuest: isGuest(event),
    locale: 'locale' in event ? event.locale : undefined,
  };
}

function isEphemeral(message?: { flags?: number }): boolean {
  return Boolean((message?.flags ?? 0) & MessageFlags.Ephemeral);
}

function isGuest({ context, authorizing_integration_owners: owners }: APIInteraction): boolean {
  if (context === InteractionContextType.Guild) return !(ApplicationIntegrationType.GuildInstall in owners);
  return context === InteractionContextType.PrivateChannel;
}

function inputOf(event: APIInteraction): [name: string, options: Option[]] {
  if (event.type === InteractionType.Ping) return ['', []];
  if (event.type === InteractionType.MessageComponent) {
    const value = 'values' in event.data ? event.data.values[0] : undefined;
    return [event.data.custom_id, [{ name: 'value', value: value ?? '' }]];
  }
  if (event.type === InteractionType.ModalSubmit) {
    const [row] = event.data.components;
    const field = row && ('component' in row ? row.component : 'components' in row ? row.components[0] : undefined);
    return [event.data.custom_id, [{ name: 'value', value: (field && 'value' in field && field.value) || '' }]];
  }
  if (event.data.type === ApplicationCommandType.Message) {
    const value = textOf(event.data.resolved.messages[event.data.target_id] ?? {});
    return [MESSAGE_COMMAND, [{ name: 'value', value }]];
  }
  const subcommand = 'options' in event.data ? event.data.options?.[0] : undefined;
  if (subcommand?.type !== ApplicationCommandOptionType.Subcommand) return ['', []];
  return [subcommand.name, subcommand.options ?? []];
}
