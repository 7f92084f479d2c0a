import { ApplicationCommandOptionType } from 'discord.js';
import { declared } from '../src/discord/locale/catalogue.js';
import { DEEPEST_FAMILY } from '../src/planner/cards.js';
import type { Subcommand } from './command.js';
import { completedOption, completeName, privateOption } from './options.js';
import { submitCard } from './submit.js';

export const family: Subcommand = {
  term: 'family',
  options: [
    completedOption('name'),
    {
      ...declared('depth'),
      type: ApplicationCommandOptionType.Integer,
      min_value: 1,
      max_value: DEEPEST_FAMILY,
    },
    privateOption,
  ],
  complete: completeName,
  run(interaction, context): Promise<void> {
    const [name, depth] = [interaction.text('name'), Number(interaction.text('depth')) || undefined];
    return submitCard(interaction, context, { kind: 'family', name, depth }, interaction.flag('private'));
  },
};
