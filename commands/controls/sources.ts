import type { Say } from '../../src/discord/locale/catalogue.js';
import type { Message } from '../../src/discord/message.js';
import { moreParagraphs } from '../../src/discord/views/answer.js';
import { pageOf } from '../../src/discord/views/pages.js';
import { type SourcesView, sourcesMessage } from '../../src/discord/views/sources-message.js';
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

const showRest = ({ answer, ...page }: Opened): Message =>
  pageOf(moreParagraphs(answer, page.say), { action: 'more-page', ...page, picked: undefined });
const showSources =
  (choose: (picked: string) => Partial<SourcesView> = () => ({})) =>
  ({ picked, ...view }: Opened): Message =>
    sourcesMessage({ ...view, ...choose(picked) });

/** The buttons under an answer open a private message. The controls on that message change it in place. */
export const SOURCE_CONTROLS: Record<string, Control> = {
  more: showing(showRest, 'anew'),
  'more-page': showing(showRest),
  sources: showing(showSources(), 'anew'),
  'sources-page': showing(showSources()),
  'source-range': showing(showSources((range) => ({ range: Number(range) }))),
  'source-line': showing(showSources((line) => ({ line }))),
  cite: showing(showSources((style) => ({ style }))),
};

function showing(messageOf: (opened: Opened) => Message, where: 'anew' | 'in place' = 'in place'): Control {
  return async (interaction, context, [key = '', page, picked = interaction.text('value')]) => {
    await (where === 'anew' ? interaction.deferPrivately() : interaction.acceptClick());
    const answer = await requireAnswer(interaction, context, key);
    await interaction.edit(messageOf({ answer, key, page: Number(page) || 0, picked, say: interaction.say }));
  };
}
