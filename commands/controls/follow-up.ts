import { UserError } from '../../src/base/errors.js';
import { withDeadline } from '../../src/base/with-deadline.js';
import { questionForm } from '../../src/discord/views/question-form.js';
import type { Control } from '../command.js';
import { submitQuestion } from '../submit.js';
import { requireAnswer } from './saved.js';

/** A modal cannot be deferred, so a slow Redis gets the benefit of the doubt. */
const EXPIRY_CHECK_MS = 1000;

export const followUp: Control = async (interaction, context, [key = '']) => {
  const { say } = interaction;
  await withDeadline(requireAnswer(interaction, context, key), EXPIRY_CHECK_MS).catch((error) => {
    if (error instanceof UserError) throw error;
  });
  const words = { title: say('followUp'), label: say('followUpLabel'), placeholder: say('followUpExample') };
  await interaction.showModal(questionForm(words, key));
};

/** A follow-up of a private answer is private too. */
export const askMore: Control = (interaction, context, [follows]) => {
  const request = { question: interaction.text('value'), follows: follows || undefined };
  return submitQuestion(interaction, context, request, interaction.address.isPrivate);
};
