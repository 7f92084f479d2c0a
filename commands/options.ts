import { type APIApplicationCommandBasicOption, ApplicationCommandOptionType } from 'discord.js';
import type { Interaction } from '../src/discord/interaction.js';
import { clip, oneLine } from '../src/discord/text/clip.js';
import { tagline } from '../src/discord/views/controls.js';
import type { Choice, CommandContext } from './command.js';

export const MOST_CHOICES = 25;
export const LONGEST_CHOICE = 100;

export const privateOption: APIApplicationCommandBasicOption = {
  type: ApplicationCommandOptionType.Boolean,
  name: 'private',
  description: 'Show the answer only to you',
};

export function completedOption(name: string, description: string, required = true): APIApplicationCommandBasicOption {
  const type = ApplicationCommandOptionType.String;
  return { type, name, description, required, autocomplete: true, max_length: LONGEST_CHOICE };
}

/** The value is the title, which tells namesakes apart and reads well wherever it is repeated. */
export async function completeDeity(interaction: Interaction, { researcher }: CommandContext): Promise<Choice[]> {
  const deities = await researcher.suggest(interaction.text(interaction.focused), MOST_CHOICES);
  return deities.map((deity) => ({
    name: clip([oneLine(deity.name), tagline(deity)].filter(Boolean).join(' — '), LONGEST_CHOICE),
    value: deity.title.length <= LONGEST_CHOICE ? deity.title : deity.id.slice(0, LONGEST_CHOICE),
  }));
}
