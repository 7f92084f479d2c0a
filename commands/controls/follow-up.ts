import { ComponentType, TextInputStyle } from 'discord.js';
import { UserError } from '../../src/base/errors.js';
import { withDeadline } from '../../src/base/with-deadline.js';
import { customId } from '../../src/discord/views/controls.js';
import { checkQuestion, MAX_QUESTION_LENGTH } from '../../src/research/question.js';
import type { Control } from '../command.js';
import { submitQuestion } from '../submit.js';
import { requireAnswer } from './saved.js';

/** A modal cannot be deferred, so a slow Redis gets the benefit of the doubt. */
const EXPIRY_CHECK_MS = 1000;

export const followUp: Control = async (interaction, context, [key = '']) => {
  await withDeadline(requireAnswer(context, key), EXPIRY_CHECK_MS).catch((error) => {
    if (error instanceof UserError) throw error;
  });
  await interaction.showModal({
    custom_id: customId('ask-more', key),
    title: 'Follow up',
    components: [
      {
        type: ComponentType.Label,
        label: 'What else would you like to know?',
        component: {
          type: ComponentType.TextInput,
          custom_id: 'question',
          style: TextInputStyle.Paragraph,
          placeholder: 'And who are their children?',
          max_length: MAX_QUESTION_LENGTH,
          required: true,
        },
      },
    ],
  });
};

/** A follow-up of a private answer is private too. */
export const askMore: Control = async (interaction, context, [follows]) => {
  const question = checkQuestion(interaction.text('value'));
  await submitQuestion(interaction, context, { question, follows }, interaction.address.isPrivate);
};
