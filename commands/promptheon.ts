import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  InteractionType,
  RESTJSONErrorCodes,
} from 'discord.js';
import { UsageError, UserError } from '../src/base/errors.js';
import { withDeadline } from '../src/base/with-deadline.js';
import type { CommandDefinition } from '../src/discord/api.js';
import { AcknowledgedElsewhereError, hasCode } from '../src/discord/errors.js';
import { type Interaction, MESSAGE_COMMAND } from '../src/discord/interaction.js';
import { declared, localizations } from '../src/discord/locale/catalogue.js';
import { en } from '../src/discord/locale/en.js';
import { defuse } from '../src/discord/text/safe-text.js';
import { type Action, readCustomId } from '../src/discord/views/controls.js';
import { ask } from './ask.js';
import { askAboutMessage } from './ask-about-message.js';
import type { CommandContext, Control } from './command.js';
import { connect } from './connect.js';
import { cancelCrawl } from './controls/cancel-crawl.js';
import { explore } from './controls/explore.js';
import { askMore, followUp } from './controls/follow-up.js';
import { openEntry } from './controls/open-entry.js';
import { more, sources } from './controls/pages.js';
import { stop } from './controls/stop.js';
import { deity } from './deity.js';
import { family } from './family.js';
import { forget } from './forget.js';
import { help } from './help.js';
import { recrawl } from './recrawl.js';
import { status } from './status.js';

const SUBCOMMANDS = [ask, deity, family, connect, help, forget, recrawl, status];

const CONTROLS = new Map<string, Control>(
  Object.entries({
    [MESSAGE_COMMAND]: askAboutMessage,
    stop,
    'follow-up': followUp,
    'ask-more': askMore,
    more,
    'more-page': more,
    sources,
    'sources-page': sources,
    explore,
    open: openEntry,
    'cancel-crawl': cancelCrawl,
  } satisfies Record<Action | typeof MESSAGE_COMMAND, Control>),
);

/** Autocomplete cannot be deferred, so past this it offers nothing rather than fail. */
const COMPLETION_MS = 2000;
const HANDLING_MS = 30_000;
const RUNNING_TWICE =
  'the bot is running twice with one DISCORD_TOKEN. Stop one, or start it with --role worker and the same REDIS_URL.';

/** Discord refuses an installation context that the application's own settings do not allow. */
export function definitions({ isUserInstallable }: { isUserInstallable: boolean }): CommandDefinition[] {
  const { Guild, BotDM, PrivateChannel } = InteractionContextType;
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  const reach = isUserInstallable
    ? { contexts: [Guild, BotDM, PrivateChannel], integration_types: [GuildInstall, UserInstall] }
    : { contexts: [Guild, BotDM], integration_types: [GuildInstall] };
  return [
    {
      ...reach,
      type: ApplicationCommandType.ChatInput,
      name: 'promptheon',
      description: en.about,
      description_localizations: localizations(({ about }) => about),
      options: SUBCOMMANDS.map(({ term, options }) => ({
        ...declared(term),
        type: ApplicationCommandOptionType.Subcommand,
        options,
      })),
    },
    {
      ...reach,
      type: ApplicationCommandType.Message,
      name: en.askAboutMessage,
      name_localizations: localizations((language) => language.askAboutMessage),
    },
  ];
}

/** Never rejects: whatever goes wrong, the member is told in private. */
export async function handleInteraction(interaction: Interaction, context: CommandContext): Promise<void> {
  const log = context.log.child({ interactionId: interaction.address.interaction.id });
  const { say } = interaction;
  try {
    await withDeadline(route(interaction, context), HANDLING_MS);
  } catch (err) {
    const whyLost = whyNotOurs(err);
    if (whyLost) return log.warn(whyLost);
    if (!(err instanceof UsageError)) log.error({ err }, 'An interaction failed.');
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) return;
    const words = err instanceof UserError ? defuse(err.message) : say('tryLater', { trouble: say('wentWrong') });
    await interaction
      .tell(words)
      .catch((error) => log.warn({ err: error }, whyNotOurs(error) ?? 'The member could not be told.'));
  }
}

/** Discord gives the loser of a race to acknowledge either of two codes, and the second also to one who is late. */
function whyNotOurs(error: unknown): string | undefined {
  if (error instanceof AcknowledgedElsewhereError)
    return `Another process answered an interaction first: ${RUNNING_TWICE}`;
  if (!hasCode(error, RESTJSONErrorCodes.UnknownInteraction)) return undefined;
  return `An interaction was gone before it was answered. Either this host took over 3 s, or ${RUNNING_TWICE}`;
}

async function route(interaction: Interaction, context: CommandContext): Promise<void> {
  const subcommand = SUBCOMMANDS.find(({ term }) => term === interaction.name);
  if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
    const choices = subcommand?.complete?.(interaction, context) ?? Promise.resolve([]);
    return interaction.offer(await withDeadline(choices, COMPLETION_MS).catch(() => []));
  }
  const { action, args } = readCustomId(interaction.name);
  const handler = subcommand?.run ?? CONTROLS.get(action);
  if (!handler) throw new UsageError(interaction.say('unknownCommand'));
  context.metrics.interactions.inc({ name: action });
  await handler(interaction, context, args);
}
