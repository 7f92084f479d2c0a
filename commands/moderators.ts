import { UsageError } from '../src/base/errors.js';
import type { Interaction } from '../src/discord/interaction.js';
import type { CommandContext } from './command.js';

/** Discord can restrict a whole command but not a subcommand, so the check is ours. */
export function requireModerator(interaction: Interaction, { moderation }: CommandContext): void {
  if (interaction.isModerator(moderation.moderatorRoleIds)) return;
  const role = moderation.moderatorRoleIds.length > 0 ? ' or a moderator role' : '';
  throw new UsageError(`That is for moderators: it takes the Manage Server permission${role}.`);
}

export function requireCrawlRights(interaction: Interaction, context: CommandContext): void {
  requireModerator(interaction, context);
  const { serverIds } = context.moderation;
  if (!serverIds || serverIds.includes(interaction.address.serverId ?? '')) return;
  throw new UsageError(
    'All servers share one index, and whoever hosts the bot has not allowed this one to re-crawl it.',
  );
}
