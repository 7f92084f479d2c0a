import type { Subcommand } from './command.js';
import { completeDeity, completedOption, privateOption } from './options.js';
import { submitCard } from './submit.js';

export const connect: Subcommand = {
  name: 'connect',
  description: 'The shortest sourced chain between two deities',
  options: [completedOption('from', 'One deity'), completedOption('to', 'The other'), privateOption],
  complete: completeDeity,
  run(interaction, context): Promise<void> {
    const [from, to] = [interaction.text('from'), interaction.text('to')];
    return submitCard(interaction, context, { kind: 'connect', from, to }, interaction.flag('private'));
  },
};
