import { channelMention } from 'discord.js';
import { UsageError } from '../../src/base/errors.js';
import { unlessRefused } from '../../src/discord/errors.js';
import type { Interaction } from '../../src/discord/interaction.js';
import { localeFor, sayIn } from '../../src/discord/locale/catalogue.js';
import { FIELDS, type PanelView } from '../../src/discord/moderation/settings-fields.js';
import {
  type FieldName,
  isFieldName,
  settingsPanel,
  timeZoneForm,
} from '../../src/discord/moderation/settings-panel.js';
import { timeZoneNamed } from '../../src/discord/moderation/time-zone.js';
import { plain } from '../../src/discord/text/safe-text.js';
import type { ServerSettings } from '../../src/queue/servers/server-settings.js';
import type { CommandContext, Control, Subcommand } from '../command.js';
import { forManagers, requireManager } from '../moderators.js';

export const settings: Subcommand = {
  term: 'settings',
  async run(interaction, context): Promise<void> {
    requireManager(interaction);
    await interaction.tell(settingsPanel(viewOf(interaction, context)));
  },
};

const openTab: Control = async (interaction, context, [serverId = '', name]) => {
  const field = requireField(interaction, name);
  await interaction.acceptClick();
  await context.serverSettings.refresh(serverId);
  await interaction.edit(settingsPanel(viewOf(interaction, context), field));
};

const choose: Control = async (interaction, context, [, name]) => {
  const [field, view] = [requireField(interaction, name), viewOf(interaction, context)];
  if (field === 'timeZone') return interaction.showModal(timeZoneForm(view));
  await interaction.acceptClick();
  const change = FIELDS[field].read(interaction.choices, view);
  const channelId = change.reportChannelId ?? change.dailyChannelId;
  if (!channelId || (await announce(channelId, field, interaction, context))) {
    return save(interaction, context, field, change);
  }
  const warning = view.say('cannotPostThere', { channel: channelMention(channelId) });
  await interaction.edit(settingsPanel(view, field, `⚠️ ${warning}`));
};

const setTimeZone: Control = async (interaction, context) => {
  const typed = interaction.text('value');
  const timeZone = timeZoneNamed(typed);
  await interaction.acceptClick();
  if (timeZone) return save(interaction, context, 'timeZone', { timeZone });
  const warning = interaction.say('unknownTimeZone', { name: plain(typed, 60) });
  await interaction.edit(settingsPanel(viewOf(interaction, context), 'timeZone', `⚠️ ${warning}`));
};

export const settingsControls = {
  'settings-tab': forManagers(openTab),
  'settings-set': forManagers(choose),
  'settings-zone': forManagers(setTimeZone),
};

/** From memory. Its words follow the settings as they are now, so a new language shows at once. */
function viewOf({ address, memberLocale }: Interaction, { serverSettings, host }: CommandContext): PanelView {
  const { serverId = '' } = address;
  const settings = serverSettings.of(serverId);
  return { serverId, settings, hostsPerHour: host.memberPerHour, say: sayIn(localeFor(settings.locale, memberLocale)) };
}

function requireField({ say }: Interaction, name = ''): FieldName {
  if (isFieldName(name)) return name;
  throw new UsageError(say('unknownCommand'));
}

async function save(
  interaction: Interaction,
  context: CommandContext,
  field: FieldName,
  change: Partial<ServerSettings>,
): Promise<void> {
  await context.serverSettings.change(interaction.address.serverId ?? '', change);
  const view = viewOf(interaction, context);
  await interaction.edit(settingsPanel(view, field, `✅ ${view.say('settingSaved')}`));
}

/** A line in the channel says what will come there, and shows while the moderator is looking that it can. */
async function announce(
  channelId: string,
  field: FieldName,
  { address }: Interaction,
  { api, serverSettings }: CommandContext,
): Promise<boolean> {
  const say = sayIn(serverSettings.of(address.serverId).locale);
  const content = say(field === 'reportChannelId' ? 'reportsComeHere' : 'dailyComesHere');
  return Boolean(await unlessRefused(api.post(channelId, { content }, address.interaction.id)));
}
