import { UsageError } from '../src/base/errors.js';
import type { Interaction } from '../src/discord/interaction.js';
import type { CommandContext } from './command.js';

/** Discord can restrict a whole command but not a subcommand, so the check is ours. */
export function requireModerator(interaction: Interaction, { moderation }: CommandContext): void {
  if (interaction.isModerator(moderation.moderatorRoleIds)) return;
  const { say } = interaction;
  const role = moderation.moderatorRoleIds.length > 0 ? ` ${say('orModeratorRole')}` : '';
  throw new UsageError(say('forModerators') + role);
}

export function requireCrawlRights(interaction: Interaction, context: CommandContext): void {
  requireModerator(interaction, context);
  const { serverIds } = context.moderation;
  if (!serverIds || serverIds.includes(interaction.address.serverId ?? '')) return;
  throw new UsageError(interaction.say('serverMayNotCrawl'));
}
