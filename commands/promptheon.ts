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
import type { Interaction } from '../src/discord/interaction.js';
import { declared, localizations, sayIn } from '../src/discord/locale/catalogue.js';
import { defuse } from '../src/discord/text/safe-text.js';
import { readCustomId } from '../src/discord/views/controls.js';
import type { CommandContext } from './command.js';
import { CONTROLS, SUBCOMMANDS } from './registry.js';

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
      description: sayIn()('about'),
      description_localizations: localizations('about'),
      options: SUBCOMMANDS.map(({ term, options }) => ({
        ...declared(term),
        type: ApplicationCommandOptionType.Subcommand,
        options,
      })),
    },
    {
      ...reach,
      type: ApplicationCommandType.Message,
      name: sayIn()('askAboutMessage'),
      name_localizations: localizations('askAboutMessage'),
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
  const subcommand = SUBCOMMANDS.find(({ term }) => declared(term).name === interaction.name);
  if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
    const choices = subcommand?.complete?.(interaction, context) ?? Promise.resolve([]);
    return interaction.offer(await withDeadline(choices, COMPLETION_MS).catch(() => []));
  }
  const { action, args } = readCustomId(interaction.name);
  const handler = subcommand?.run ?? (Object.hasOwn(CONTROLS, action) ? CONTROLS[action] : undefined);
  if (!handler) throw new UsageError(interaction.say('unknownCommand'));
  context.metrics.interactions.inc({ name: action });
  await handler(interaction, context, args);
}
