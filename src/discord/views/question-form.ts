import { TextInputStyle } from 'discord.js';
import { MAX_QUESTION_LENGTH } from '../../research/question.js';
import { customId } from './controls.js';
import { type Form, textForm } from './text-form.js';

interface FormWords {
  title: string;
  label: string;
  placeholder?: string;
  /** What the field starts with. */
  value?: string;
}

/** A form for one question. `follows` is the key of the saved answer that it goes on from. */
export function questionForm({ title, label, ...field }: FormWords, follows = ''): Form {
  return textForm(customId('ask-more', follows), title, label, {
    ...field,
    custom_id: 'question',
    style: TextInputStyle.Paragraph,
    max_length: MAX_QUESTION_LENGTH,
    required: true,
  });
}
