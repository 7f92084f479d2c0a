import { ApplicationCommandOptionType } from 'discord.js';
import { declared } from '../src/discord/locale/catalogue.js';
import { MAX_QUESTION_LENGTH } from '../src/research/question.js';
import type { Subcommand } from './command.js';
import { privateOption } from './options.js';
import { submitQuestion } from './submit.js';

export const ask: Subcommand = {
  term: 'ask',
  options: [
    {
      ...declared('question'),
      type: ApplicationCommandOptionType.String,
      required: true,
      max_length: MAX_QUESTION_LENGTH,
    },
    privateOption,
  ],
  run: (interaction, context) =>
    submitQuestion(interaction, context, { question: interaction.text('question') }, interaction.flag('private')),
};
