import { ApplicationCommandOptionType } from 'discord.js';
import { checkQuestion, MAX_QUESTION_LENGTH } from '../src/research/question.js';
import type { Subcommand } from './command.js';
import { privateOption } from './options.js';
import { submitQuestion } from './submit.js';

export const ask: Subcommand = {
  name: 'ask',
  description: 'Ask about deities, watch the reasoning, and get a cited answer with a picture',
  options: [
    {
      type: ApplicationCommandOptionType.String,
      name: 'question',
      description: 'What would you like to know?',
      required: true,
      max_length: MAX_QUESTION_LENGTH,
    },
    privateOption,
  ],
  async run(interaction, context): Promise<void> {
    const question = checkQuestion(interaction.text('question'));
    await submitQuestion(interaction, context, { question }, interaction.flag('private'));
  },
};
