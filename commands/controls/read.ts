import { UsageError } from '../../src/base/errors.js';
import { furtherSectionMenus, MORE_SECTIONS, unpackBookmark } from '../../src/discord/views/reading.js';
import type { Control } from '../command.js';
import { submitCard } from '../submit.js';
import { requireAnswer } from './saved.js';

/** In private, so that one member's reading does not fill the channel. */
const read: Control = async (interaction, context, packed) => {
  const bookmark = unpackBookmark(packed.join(':'));
  if (!bookmark) throw new UsageError(interaction.say('unknownCommand'));
  await submitCard(interaction, context, { kind: 'read', bookmark }, true);
};

const section: Control = async (interaction, context, [key = '']) => {
  const { say } = interaction;
  const choice = interaction.text('value');
  if (choice !== MORE_SECTIONS) return read(interaction, context, [choice]);
  await interaction.deferPrivately();
  const { sections = [] } = await requireAnswer(interaction, context, key);
  await interaction.edit({ content: say('furtherSections'), controls: furtherSectionMenus(sections, key, say) });
};

export const READING_CONTROLS: Record<string, Control> = { read, section };
