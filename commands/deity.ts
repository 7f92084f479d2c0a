import type { Subcommand } from './command.js';
import { completedOption, completeName, privateOption } from './options.js';
import { submitCard } from './submit.js';

export const deity: Subcommand = {
  term: 'deity',
  options: [completedOption('name'), privateOption],
  complete: completeName,
  run: (interaction, context) =>
    submitCard(interaction, context, { kind: 'deity', name: interaction.text('name') }, interaction.flag('private')),
};
