import type { Control } from '../command.js';
import { submitCard } from '../submit.js';

/** In private, so that browsing a picture does not fill the channel. The menu holds ids, and never expires. */
export const openEntry: Control = (interaction, context) =>
  submitCard(interaction, context, { kind: 'deity', name: interaction.text('value') }, true);
