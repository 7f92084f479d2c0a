import type { Say } from '../../src/discord/locale/catalogue.js';
import type { Message } from '../../src/discord/message.js';
import { moreParagraphs } from '../../src/discord/views/answer.js';
import { pageOf } from '../../src/discord/views/pages.js';
import { sourcesMessage } from '../../src/discord/views/sources-message.js';
import type { Answer } from '../../src/research/answer.js';
import type { Control } from '../command.js';
import { requireAnswer } from './saved.js';

interface Opened {
  answer: Answer;
  key: string;
  page: number;
  say: Say;
  /** What was picked in a menu, or is kept in the button that turns the page. */
  picked: string;
}

/** The buttons under an answer open a private message. The controls on that message change it in place. */
export const SOURCE_CONTROLS: Record<string, Control> = {
  more: showing(restOfList, 'anew'),
  'more-page': showing(restOfList),
  sources: showing(sourcesMessage, 'anew'),
  'sources-page': showing(sourcesMessage),
  'source-range': showing((opened) => sourcesMessage({ ...opened, range: Number(opened.picked) })),
  'source-line': showing((opened) => sourcesMessage({ ...opened, line: opened.picked })),
  cite: showing((opened) => sourcesMessage({ ...opened, style: opened.picked })),
};

function showing(messageOf: (opened: Opened) => Message, where: 'anew' | 'in place' = 'in place'): Control {
  return async (interaction, context, [key = '', page, picked = interaction.text('value')]) => {
    await (where === 'anew' ? interaction.deferPrivately() : interaction.acceptClick());
    const answer = await requireAnswer(interaction, context, key);
    await interaction.edit(messageOf({ answer, key, page: Number(page) || 0, picked, say: interaction.say }));
  };
}

function restOfList({ answer, key, page, say }: Opened): Message {
  return pageOf(moreParagraphs(answer, say), { action: 'more-page', key, page, say });
}
