import type { Say } from '../../src/discord/locale/catalogue.js';
import { moreParagraphs } from '../../src/discord/views/answer.js';
import type { Action } from '../../src/discord/views/controls.js';
import { pageOf } from '../../src/discord/views/pages.js';
import { sourceParagraphs } from '../../src/discord/views/sources.js';
import type { Answer } from '../../src/research/answer.js';
import type { Control } from '../command.js';
import { requireAnswer } from './saved.js';

export const sources = pagedControl('sources-page', sourceParagraphs);
export const more = pagedControl('more-page', moreParagraphs);

/** Opens part of a saved answer in private. With a page's number, it turns the page of the message that was clicked. */
function pagedControl(action: Action, paragraphsOf: (answer: Answer, say: Say) => string[]): Control {
  return async (interaction, context, [key = '', page]) => {
    const { say } = interaction;
    await (page === undefined ? interaction.deferPrivately() : interaction.acceptClick());
    const paragraphs = paragraphsOf(await requireAnswer(interaction, context, key), say);
    await interaction.edit(pageOf(paragraphs, { action, key, page: Number(page) || 0, say }));
  };
}
