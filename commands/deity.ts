import type { Subcommand } from './command.js';
import { completeDeity, completedOption, privateOption } from './options.js';
import { submitCard } from './submit.js';

export const deity: Subcommand = {
  name: 'deity',
  description: "A deity's card: roles, family, equivalents and look-alikes in other cultures",
  options: [completedOption('name', 'The deity'), privateOption],
  complete: completeDeity,
  run: (interaction, context) =>
    submitCard(interaction, context, { kind: 'deity', name: interaction.text('name') }, interaction.flag('private')),
};
