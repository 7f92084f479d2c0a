import { UsageError } from '../src/base/errors.js';
import { clip } from '../src/discord/text/clip.js';
import { questionForm } from '../src/discord/views/question-form.js';
import { MAX_QUESTION_LENGTH } from '../src/research/question.js';
import { cleanQuestion } from '../src/text/clean-question.js';
import type { Control } from './command.js';
import { submitQuestion } from './submit.js';

/** In a message's Apps menu: asks what the message says. One that is too long opens in a form, to be cut down. */
export const askAboutMessage: Control = async (interaction, context) => {
  const { say } = interaction;
  const question = interaction.text('value');
  if (cleanQuestion(question).text === '') throw new UsageError(say('blankMessage'));
  if (question.length <= MAX_QUESTION_LENGTH) return submitQuestion(interaction, context, { question }, false);
  const title = say('askAboutMessage');
  const value = clip(question, MAX_QUESTION_LENGTH);
  await interaction.showModal(questionForm({ title, label: say('shortenLabel'), value }));
};
