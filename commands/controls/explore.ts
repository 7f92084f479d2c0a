import { UsageError } from '../../src/base/errors.js';
import { may, permissionHint } from '../../src/discord/permissions.js';
import type { Control } from '../command.js';
import { requireAnswer } from './saved.js';

/** With a public address the button is a link, and never comes here. */
export const explore: Control = async (interaction, context, [key]) => {
  const { address, say } = interaction;
  if (!may(address, 'attachFiles')) throw new UsageError(permissionHint(say, 'needForExplorer', ['attachFiles']));
  await interaction.deferPrivately();
  const { figure } = await requireAnswer(interaction, context, key);
  const { theme = context.theme } = context.serverSettings.of(address.serverId);
  const data = Buffer.from(await context.renderer.explorer(figure, { theme }));
  if (data.length > address.uploadLimit) throw new UsageError(say('explorerTooLarge'));
  await interaction.tell({ content: say('explorerFile'), file: { name: 'explorer.html', data } });
};
