import { randomBytes } from 'node:crypto';
import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  ComponentType,
  InteractionContextType,
  InteractionType,
} from 'discord.js';
import { until } from '../until.js';
import { flatten } from './limits.js';
import { messageJson } from './messages.js';
import { botPermissions, CHANNEL_TYPES, channelJson, EVERYDAY_PERMISSIONS, lacksBot, permissionBits } from './world.js';

/**
 * What a member can do. Each action resolves to its run once the bot has acknowledged it, and throws where Discord's
 * own client would not offer it. `where` may give a `member` and a `channel`.
 */
export function memberActions(world, defaults, context) {
  async function interact(type, data, { member = defaults.member, channel = defaults.channel, source = undefined }) {
    const token = randomBytes(48).toString('base64url');
    const run = { id: world.newId(), token, type, member, channel, source, createdAt: world.now(), followUps: [] };
    world.interactions.set(token, run);
    world.dispatch(channel.guild, 'INTERACTION_CREATE', interactionJson(world, run, data));
    const isAcknowledged = () => run.ackMs !== undefined;
    await until(isAcknowledged, { timeoutMs: 6000, context });
    return run;
  }

  /** The registered command of a type, if the client would offer it in that channel. */
  function offered(type, channel = defaults.channel) {
    const command = world.commands.find((candidate) => candidate.type === type);
    const install = lacksBot(channel)
      ? ApplicationIntegrationType.UserInstall
      : ApplicationIntegrationType.GuildInstall;
    if (command?.integration_types.includes(install) && (command.contexts?.includes(contextOf(channel)) ?? true))
      return command;
    throw new Error(`No command of type ${type} is offered in this ${channel.kind} channel.`);
  }

  function commandData(subcommand, values, { channel = undefined, focused = undefined, unchecked = false }) {
    const command = offered(ApplicationCommandType.ChatInput, channel);
    const declared = command.options?.find(({ name }) => name === subcommand);
    if (!declared) throw new Error(`No subcommand "${subcommand}" is registered.`);
    const missing = declared.options?.find(({ name, required }) => required && !(name in values));
    if (missing && !focused) throw new Error(`The option "${missing.name}" is required.`);
    const options = Object.entries(values).map(([name, value]) => {
      const option = declared.options?.find((candidate) => candidate.name === name);
      if (!option) throw new Error(`"${subcommand}" has no option "${name}".`);
      if (name === focused && !option.autocomplete) throw new Error(`"${name}" does not autocomplete.`);
      const isOutOfRange = value.length > option.max_length || value > option.max_value || value < option.min_value;
      if (isOutOfRange && !unchecked)
        throw new Error(`"${name}" is out of range; pass { unchecked: true } to send it.`);
      return { name, value, type: option.type, ...(name === focused && { focused: true }) };
    });
    const type = ApplicationCommandOptionType.Subcommand;
    return { id: command.id, name: command.name, type: 1, options: [{ name: subcommand, type, options }] };
  }

  function useComponent(message, component, what, values, where) {
    if (!component?.custom_id || component.disabled || message.deleted) {
      throw new Error(`"${what}" cannot be used among ${JSON.stringify(message.components)}`);
    }
    const data = { component_type: component.type, custom_id: component.custom_id, values };
    const channel = world.channels.get(message.channelId);
    return interact(InteractionType.MessageComponent, data, { ...where, channel, source: message });
  }

  return {
    command: async (subcommand, values = {}, where = {}) =>
      interact(InteractionType.ApplicationCommand, commandData(subcommand, values, where), where),

    /** Picks the bot's command in the Apps menu of a message that somebody else wrote: its text, or its fields. */
    async useOnMessage(said, where = {}) {
      const { id, name, type } = offered(ApplicationCommandType.Message, where.channel);
      const author = { id: world.newId(), username: 'author', discriminator: '0', avatar: null };
      const fields = typeof said === 'string' ? { content: said } : said;
      const target = { id: world.newId(), content: '', author, embeds: [], attachments: [], mentions: [], ...fields };
      const data = { id, name, type, target_id: target.id, resolved: { messages: { [target.id]: target } } };
      return interact(InteractionType.ApplicationCommand, data, where);
    },

    /** The last option given is the one being typed. Resolves to the choices. */
    async autocomplete(subcommand, values, where = {}) {
      const data = commandData(subcommand, values, { ...where, focused: Object.keys(values).at(-1) });
      return (await interact(InteractionType.ApplicationCommandAutocomplete, data, where)).choices;
    },

    async click(message, label, where = {}) {
      const button = buttonsOf(message).find((candidate) => matches(candidate.label, label));
      return useComponent(message, button, label, undefined, where);
    },

    async choose(message, label, where = {}) {
      const isWanted = (option) => matches(option.label, label);
      const menu = flatten(message.components).find(({ options }) => options?.some(isWanted));
      return useComponent(message, menu, label, [menu?.options.find(isWanted).value], where);
    },

    /** Picks channels or roles, or none, in the menu of Discord's own that has this placeholder. */
    async pick(message, placeholder, ids, where = {}) {
      const menu = flatten(message.components).find((candidate) => matches(candidate.placeholder, placeholder));
      const isListed = (id) =>
        menu.type === ComponentType.RoleSelect ||
        menu.channel_types.includes(CHANNEL_TYPES[world.channels.get(id).kind]);
      if (menu && (ids.length < (menu.min_values ?? 1) || ids.length > (menu.max_values ?? 1) || !ids.every(isListed)))
        throw new Error(`The menu "${placeholder}" does not offer ${JSON.stringify(ids)}.`);
      return useComponent(message, menu, placeholder, ids, where);
    },

    /** Types into the modal that `run` opened, and sends it. */
    async submit({ modal, member, channel, source }, text) {
      if (!modal) throw new Error('No modal was opened.');
      const fill = ({ type, custom_id, components, component }) =>
        type === ComponentType.TextInput
          ? { type, custom_id, value: text }
          : { type, components: components?.map(fill), component: component && fill(component) };
      const data = { custom_id: modal.custom_id, components: modal.components.map(fill) };
      return interact(InteractionType.ModalSubmit, data, { member, channel, source });
    },
  };
}

export const buttonsOf = (message) => flatten(message.components).filter(({ type }) => type === ComponentType.Button);

const matches = (label = '', wanted) => (wanted instanceof RegExp ? wanted.test(label) : label === wanted);

function contextOf({ guild, kind }) {
  if (guild) return InteractionContextType.Guild;
  return kind === 'dm' ? InteractionContextType.BotDM : InteractionContextType.PrivateChannel;
}

function interactionJson(world, { id, token, type, member, channel, source }, data) {
  const { guild } = channel;
  const user = { id: member.id, username: member.name, global_name: member.name, discriminator: '0', avatar: null };
  const permissions = permissionBits([...EVERYDAY_PERMISSIONS, ...member.permissions]);
  const inGuild = guild && {
    guild_id: guild.id,
    guild: { id: guild.id, locale: 'en-US', features: [] },
    member: { user, roles: member.roles, permissions, joined_at: '2026-01-01T00:00:00.000Z', flags: 0 },
  };
  return {
    id,
    token,
    type,
    data,
    version: 1,
    application_id: world.bot.id,
    channel_id: channel.id,
    channel: { ...channelJson(world, channel), ...(!guild && { recipients: [user] }) },
    message: source && messageJson(world, source),
    app_permissions: permissionBits(botPermissions(channel)),
    attachment_size_limit: world.fileSizeLimit,
    locale: member.locale,
    entitlements: [],
    context: contextOf(channel),
    authorizing_integration_owners: lacksBot(channel) ? { 1: member.id } : { 0: guild?.id ?? '0' },
    ...(inGuild || { user }),
  };
}
