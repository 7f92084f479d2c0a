import { ApplicationCommandOptionType } from 'discord.js';
import { DEEPEST_FAMILY } from '../src/planner/cards.js';
import type { Subcommand } from './command.js';
import { completeDeity, completedOption, privateOption } from './options.js';
import { submitCard } from './submit.js';

export const family: Subcommand = {
  name: 'family',
  description: "A deity's family tree",
  options: [
    completedOption('name', 'The deity'),
    {
      type: ApplicationCommandOptionType.Integer,
      name: 'depth',
      description: 'How many generations up and down',
      min_value: 1,
      max_value: DEEPEST_FAMILY,
    },
    privateOption,
  ],
  complete: completeDeity,
  run(interaction, context): Promise<void> {
    const [name, depth] = [interaction.text('name'), Number(interaction.text('depth')) || undefined];
    return submitCard(interaction, context, { kind: 'family', name, depth }, interaction.flag('private'));
  },
};
