import { TextInputStyle } from 'discord.js';
import type { PictureLine } from '../../queue/servers/picture-line.js';
import type { Say } from '../locale/catalogue.js';
import type { Message } from '../message.js';
import { button, buttonRow, customId, inEvenParts, MENU_SIZE, menuRow, rangeOf } from '../views/controls.js';
import { type Form, textForm } from '../views/text-form.js';
import { LONGEST_REASON, lineWords } from './report-card.js';

/** Stands in place of a line's id. */
export const WHOLE_ANSWER = 'all';
/** The fifth row is the button's. */
const MOST_MENUS = 4;

/** The key of a saved answer, and the id of its message, which is empty for a private one. */
export type AnswerPlace = [key: string, messageId: string];

/** Asks which line is wrong. */
export function linePicker(lines: PictureLine[], place: AnswerPlace, say: Say): Message {
  const options = lines
    .slice(0, MENU_SIZE * MOST_MENUS)
    .map((line) => ({ label: lineWords(line), value: line.id, description: line.evidence.quote }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
  const menus = inEvenParts(options, MENU_SIZE).map((listed, index, all) =>
    menuRow(customId('report-pick', ...place, index), all.length > 1 ? rangeOf(listed) : say('reportOneLine'), listed),
  );
  const whole = button(say('reportWholeAnswer'), customId('report-pick', ...place, WHOLE_ANSWER));
  return {
    content: `**${say('reportWhatIsWrong')}**\n${say('reportWhoSees')}`,
    controls: [...menus, buttonRow(whole)],
  };
}

export function reasonForm(place: AnswerPlace, lineId: string, say: Say): Form {
  return textForm(customId('report-send', ...place, lineId), say('reportFormTitle'), say('reportWhy'), {
    custom_id: 'reason',
    style: TextInputStyle.Paragraph,
    max_length: LONGEST_REASON,
    required: false,
  });
}
