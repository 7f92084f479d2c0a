import type { Subcommand } from './command.js';
import { completedOption, completeName, privateOption } from './options.js';
import { submitCard } from './submit.js';

export const connect: Subcommand = {
  term: 'connect',
  options: [completedOption('from'), completedOption('to'), privateOption],
  complete: completeName,
  run(interaction, context): Promise<void> {
    const [from, to] = [interaction.text('from'), interaction.text('to')];
    return submitCard(interaction, context, { kind: 'connect', from, to }, interaction.flag('private'));
  },
};
