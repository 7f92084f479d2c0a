import { UsageError } from '../src/base/errors.js';
import type { Interaction } from '../src/discord/interaction.js';
import type { CommandContext, Control } from './command.js';

/** Discord can restrict a whole command but not a subcommand, so the check is ours. */
export function requireModerator(interaction: Interaction, { moderation, serverSettings }: CommandContext): void {
  if (interaction.isModerator(moderation.moderatorRoleIds)) return;
  const { address, say } = interaction;
  const hasRoles = [moderation, serverSettings.of(address.serverId)].some((by) => by.moderatorRoleIds.length > 0);
  const role = hasRoles ? ` ${say('orModeratorRole')}` : '';
  throw new UsageError(say('forModerators') + role);
}

export function requireCrawlRights(interaction: Interaction, context: CommandContext): void {
  requireModerator(interaction, context);
  const { serverIds } = context.moderation;
  if (!serverIds || serverIds.includes(interaction.address.serverId ?? '')) return;
  throw new UsageError(interaction.say('serverMayNotCrawl'));
}

/** The settings name the moderator roles, so such a role is not enough to change them. */
export function requireManager({ managesServer, say }: Interaction): void {
  if (!managesServer) throw new UsageError(say('forModerators'));
}

export const forModerators = guardedBy(requireModerator);
export const forManagers = guardedBy(requireManager);

/** For a control whose first argument is the id of its server. The right is checked anew at each press. */
function guardedBy(
  requireRight: (interaction: Interaction, context: CommandContext) => void,
): (control: Control) => Control {
  return (control) => async (interaction, context, args) => {
    if (args[0] !== interaction.address.serverId) throw new UsageError(interaction.say('ofAnotherServer'));
    requireRight(interaction, context);
    await control(interaction, context, args);
  };
}
