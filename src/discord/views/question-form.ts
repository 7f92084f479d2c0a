import { type APIModalInteractionResponseCallbackData, ComponentType, TextInputStyle } from 'discord.js';
import { MAX_QUESTION_LENGTH } from '../../research/question.js';
import { customId } from './controls.js';

interface FormWords {
  title: string;
  label: string;
  placeholder?: string;
  /** What the field starts with. */
  value?: string;
}

/** A form for one question. `follows` is the key of the saved answer that it goes on from. */
export function questionForm(
  { title, label, ...field }: FormWords,
  follows = '',
): APIModalInteractionResponseCallbackData {
  return {
    custom_id: customId('ask-more', follows),
    title,
    components: [
      {
        type: ComponentType.Label,
        label,
        component: {
          ...field,
          type: ComponentType.TextInput,
          custom_id: 'question',
          style: TextInputStyle.Paragraph,
          max_length: MAX_QUESTION_LENGTH,
          required: true,
        },
      },
    ],
  };
}
