import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  InteractionType,
} from 'discord.js';
import { UsageError, UserError } from '../src/base/errors.js';
import { withDeadline } from '../src/base/with-deadline.js';
import type { CommandDefinition } from '../src/discord/api.js';
import type { Interaction } from '../src/discord/interaction.js';
import { plain } from '../src/discord/text/safe-text.js';
import { type Action, readCustomId } from '../src/discord/views/controls.js';
import { ask } from './ask.js';
import type { CommandContext, Control } from './command.js';
import { connect } from './connect.js';
import { cancelCrawl } from './controls/cancel-crawl.js';
import { explore } from './controls/explore.js';
import { askMore, followUp } from './controls/follow-up.js';
import { openDeity } from './controls/open-deity.js';
import { sources, turnSourcesPage } from './controls/sources.js';
import { stop } from './controls/stop.js';
import { deity } from './deity.js';
import { family } from './family.js';
import { help } from './help.js';
import { recrawl } from './recrawl.js';
import { status } from './status.js';

const SUBCOMMANDS = [ask, deity, family, connect, help, recrawl, status];

const CONTROLS = new Map<string, Control>(
  Object.entries({
    stop,
    'follow-up': followUp,
    'ask-more': askMore,
    sources,
    'sources-page': turnSourcesPage,
    explore,
    open: openDeity,
    'cancel-crawl': cancelCrawl,
  } satisfies Record<Action, Control>),
);

/** Autocomplete cannot be deferred, so past this it offers nothing rather than fail. */
const COMPLETION_MS = 2000;
const HANDLING_MS = 30_000;

export const definition: CommandDefinition = {
  type: ApplicationCommandType.ChatInput,
  name: 'promptheon',
  description: 'Ancient deities: cited answers, and pictures of how they are related',
  contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
  integration_types: [ApplicationIntegrationType.GuildInstall],
  options: SUBCOMMANDS.map(({ name, description, options }) => ({
    type: ApplicationCommandOptionType.Subcommand,
    name,
    description,
    options,
  })),
};

/** Never rejects: whatever goes wrong, the member is told in private. */
export async function handleInteraction(interaction: Interaction, context: CommandContext): Promise<void> {
  const log = context.log.child({ interactionId: interaction.address.interaction.id });
  try {
    await withDeadline(route(interaction, context), HANDLING_MS);
  } catch (err) {
    if (!(err instanceof UsageError)) log.error({ err }, 'An interaction failed.');
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) return;
    const words =
      err instanceof UserError ? plain(err.message, 500) : 'Something went wrong on my side. Please try again.';
    await interaction.tell(words).catch((error) => log.warn({ err: error }, 'The member could not be told.'));
  }
}

async function route(interaction: Interaction, context: CommandContext): Promise<void> {
  const subcommand = SUBCOMMANDS.find(({ name }) => name === interaction.name);
  if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
    const choices = subcommand?.complete?.(interaction, context) ?? Promise.resolve([]);
    return interaction.offer(await withDeadline(choices, COMPLETION_MS).catch(() => []));
  }
  const { action, args } = readCustomId(interaction.name);
  const handler = interaction.type === InteractionType.ApplicationCommand ? subcommand?.run : CONTROLS.get(action);
  if (!handler) throw new UsageError('I do not know that one. "/promptheon help" shows what I can do.');
  context.metrics.interactions.inc({ name: action });
  await handler(interaction, context, args);
}
