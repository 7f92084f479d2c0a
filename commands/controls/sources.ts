import { sourcesPage } from '../../src/discord/views/sources.js';
import type { Control } from '../command.js';
import { requireAnswer } from './saved.js';

export const sources: Control = async (interaction, context, [key = '']) => {
  await interaction.deferPrivately();
  await interaction.tell(sourcesPage(key, await requireAnswer(context, key), 0));
};

export const turnSourcesPage: Control = async (interaction, context, [key = '', page]) => {
  await interaction.acceptClick();
  await interaction.edit(sourcesPage(key, await requireAnswer(context, key), Number(page) || 0));
};
