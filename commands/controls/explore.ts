import { UsageError } from '../../src/base/errors.js';
import { may, permissionHint } from '../../src/discord/permissions.js';
import type { Control } from '../command.js';
import { requireAnswer } from './saved.js';

const HOW = 'Download this and open it in a browser to zoom, search and filter the graph. It needs no network.';

/** With a public address the button is a link, and never comes here. */
export const explore: Control = async (interaction, context, [key]) => {
  const { address } = interaction;
  if (!may(address, 'Attach Files')) throw new UsageError(permissionHint(['Attach Files'], 'send the explorer'));
  await interaction.deferPrivately();
  const { figure } = await requireAnswer(context, key);
  const data = Buffer.from(await context.renderer.explorer(figure, { theme: context.theme }));
  if (data.length > address.uploadLimit) throw new UsageError('The explorer is too large to send here.');
  await interaction.tell({ content: HOW, file: { name: 'explorer.html', data } });
};
