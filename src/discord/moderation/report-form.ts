import { type APIModalInteractionResponseCallbackData, ComponentType, TextInputStyle } from 'discord.js';
import type { PictureLine } from '../../queue/servers/picture-line.js';
import type { Say } from '../locale/catalogue.js';
import type { Message } from '../message.js';
import { clip } from '../text/clip.js';
import { button, buttonRow, customId } from '../views/controls.js';
import { MENU_SIZE, menuRow } from './menus.js';
import { LONGEST_REASON, lineWords } from './report-card.js';

/** Stands in place of a line's id. */
export const WHOLE_ANSWER = 'all';
/** The fifth row is the button's. */
const MOST_MENUS = 4;

/** The key of a saved answer, and the id of its message, which is empty for a private one. */
export type AnswerPlace = [key: string, messageId: string];

/** Asks which line is wrong. Where they fill several menus, they are in the order of the alphabet. */
export function linePicker(lines: PictureLine[], place: AnswerPlace, say: Say): Message {
  const options = lines
    .slice(0, MENU_SIZE * MOST_MENUS)
    .map((line) => ({
      label: lineWords(line),
      value: line.id,
      description: line.evidence.quote,
      from: line.source.name,
    }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
  const menus = Array.from({ length: Math.ceil(options.length / MENU_SIZE) }, (_, index) => {
    const listed = options.slice(index * MENU_SIZE, (index + 1) * MENU_SIZE);
    const range = [listed[0], listed.at(-1)].map((option) => clip(option?.from ?? '', 30)).join(' – ');
    const placeholder = options.length > MENU_SIZE ? `${say('reportOneLine')} ${range}` : say('reportOneLine');
    const choices = listed.map(({ from: _, ...option }) => option);
    return menuRow(customId('report-pick', ...place, index), choices, placeholder);
  });
  const whole = button(say('reportWholeAnswer'), customId('report-pick', ...place, WHOLE_ANSWER));
  return {
    content: `**${say('reportWhatIsWrong')}**\n${say('reportWhoSees')}`,
    controls: [...menus, buttonRow(whole)],
  };
}

export function reasonForm(place: AnswerPlace, lineId: string, say: Say): APIModalInteractionResponseCallbackData {
  return {
    custom_id: customId('report-send', ...place, lineId),
    title: say('reportFormTitle'),
    components: [
      {
        type: ComponentType.Label,
        label: say('reportWhy'),
        component: {
          type: ComponentType.TextInput,
          custom_id: 'reason',
          style: TextInputStyle.Paragraph,
          max_length: LONGEST_REASON,
          required: false,
        },
      },
    ],
  };
}
